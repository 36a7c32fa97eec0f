import {
  blankPixels,
  type DecodedImage,
  type DecodeOptions,
  type EncodedImage,
  type Pixels,
} from '@imageloader/core/engine';
import { colorTableSize, gifBlocks, joinBytes, type Reader } from '@imageloader/core/internal';
import { compose, type Patch } from '../animation/compose.js';
import { expandLzw } from '../raster/lzw.js';
import { checkPart } from '../raster/refusals.js';

// Browsers read the undefined method 4 as "restore" too.
const DISPOSALS = ['keep', 'keep', 'clear', 'restore', 'restore'] as const;

export async function decode({ bytes, header }: EncodedImage, options: DecodeOptions): Promise<DecodedImage> {
  const animated = options.animated && header.frames > 1;
  return { frames: compose(header, patches(bytes, options), animated), plays: header.plays };
}

function* patches(bytes: Uint8Array, options: DecodeOptions): Generator<Patch> {
  const globalPalette = paletteAt(bytes, 13, bytes[10]!);
  let control: Reader | undefined;
  let drawn = 0;
  for (const { type, body } of gifBlocks(bytes)) {
    if (type === 0xf9 && body.length > 5) control = body;
    if (type !== 0x2c) continue;
    // A frame may be larger than the canvas, so the header's check does not cover their sum.
    drawn += body.u16(4) * body.u16(6);
    checkPart({ width: body.u16(4), height: Math.ceil(drawn / (body.u16(4) || Infinity)) }, options);
    const flags = control?.u8(1) ?? 0;
    yield {
      pixels: readImage(body, globalPalette, flags & 1 ? control!.u8(4) : -1),
      x: body.u16(0),
      y: body.u16(2),
      delay: (control?.u16(2) ?? 0) * 10,
      blend: true,
      dispose: DISPOSALS[(flags >> 2) & 7] ?? 'keep',
    };
    control = undefined;
  }
}

function paletteAt(bytes: Uint8Array, at: number, flags: number): Uint8Array {
  return bytes.subarray(at, at + colorTableSize(flags));
}

function readImage(body: Reader, globalPalette: Uint8Array, transparent: number): Pixels {
  const pixels = blankPixels({ width: body.u16(4), height: body.u16(6) });
  const { width, height, data } = pixels;
  const localPalette = paletteAt(body.bytes, 9, body.u8(8));
  const palette = localPalette.length ? localPalette : globalPalette;
  const rootBits = body.u8(9 + localPalette.length);
  const blocks: Uint8Array[] = [];
  for (let at = 10 + localPalette.length; body.u8(at); at += body.u8(at) + 1) {
    blocks.push(body.bytes.subarray(at + 1, at + 1 + body.u8(at)));
  }
  const dialect = { rootBits, highBitFirst: false, earlyChange: false };
  const indexes = rootBits < 12 ? expandLzw(joinBytes(blocks), width * height, dialect) : [];
  if (indexes.length < width * height) throw new Error('the data of a frame is damaged or ends early');

  let from = 0;
  const passes =
    body.u8(8) & 0x40
      ? [
          [0, 8],
          [4, 8],
          [2, 4],
          [1, 2],
        ]
      : [[0, 1]];
  for (const [top, step] of passes) {
    for (let y = top!; y < height; y += step!) {
      for (let to = y * width * 4, end = to + width * 4; to < end; to += 4) {
        const index = indexes[from++]!;
        if (index === transparent) continue;
        for (let c = 0; c < 3; c++) data[to + c] = palette[index * 3 + c] ?? 0;
        data[to + 3] = 255;
      }
    }
  }
  return pixels;
}
