import type { DecodedImage, DecodeOptions, EncodedImage, Pixels } from '@imageloader/core/engine';
import { colorTableSize, gifBlocks, joinBytes, type Reader, words } from '@imageloader/core/internal';
import { compose, type Patch } from '../animation/compose.js';
import { expandLzw } from '../raster/lzw.js';
import { checkDrawn, checkPart } from '../raster/refusals.js';

// Browsers read the undefined method 4 as "restore" too.
const DISPOSALS = ['keep', 'keep', 'clear', 'restore', 'restore'] as const;

export async function decode({ bytes, header }: EncodedImage, options: DecodeOptions): Promise<DecodedImage> {
  return { frames: compose(header, patches(bytes, options), options), plays: header.plays };
}

function* patches(bytes: Uint8Array, options: DecodeOptions): Generator<Patch> {
  const globalPalette = paletteAt(bytes, 13, bytes[10]!);
  let control: Reader | undefined;
  let drawn = 0;
  // A patch is drawn before the next is read, so one memory serves them all.
  let memory = new Uint8ClampedArray();
  for (const { type, body } of gifBlocks(bytes)) {
    if (type === 0xf9 && body.length > 5) control = body;
    if (type !== 0x2c) continue;
    // A frame may be larger than the canvas, so the header's check does not cover their sum.
    const size = { width: body.u16(4), height: body.u16(6) };
    const count = size.width * size.height;
    drawn += count;
    checkPart(size, options);
    checkDrawn(drawn, options);
    if (memory.length < 4 * count) memory = new Uint8ClampedArray(4 * count);
    const pixels = { ...size, data: memory.subarray(0, 4 * count) };
    const flags = control?.u8(1) ?? 0;
    readImage(body, globalPalette, flags & 1 ? control!.u8(4) : -1, pixels);
    yield {
      pixels,
      x: body.u16(0),
      y: body.u16(2),
      delay: (control?.u16(2) ?? 0) * 10,
      blend: Boolean(flags & 1),
      dispose: DISPOSALS[(flags >> 2) & 7] ?? 'keep',
    };
    control = undefined;
  }
}

function paletteAt(bytes: Uint8Array, at: number, flags: number): Uint8Array {
  return bytes.subarray(at, at + colorTableSize(flags));
}

function paint(row: Int32Array, indexes: Uint8Array, from: number, colors: Int32Array): void {
  for (let x = 0; x < row.length; x++) row[x] = colors[indexes[from + x]!]!;
}

function readImage(body: Reader, globalPalette: Uint8Array, transparent: number, pixels: Pixels): void {
  const { width, height } = pixels;
  const localPalette = paletteAt(body.bytes, 9, body.u8(8));
  const palette = localPalette.length ? localPalette : globalPalette;
  const rootBits = body.u8(9 + localPalette.length);
  const blocks: Uint8Array[] = [];
  for (let at = 10 + localPalette.length; body.u8(at); at += body.u8(at) + 1) {
    blocks.push(body.bytes.subarray(at + 1, at + 1 + body.u8(at)));
  }
  const dialect = { rootBits, highBitFirst: false, earlyChange: false };
  const indexes = rootBits < 12 ? expandLzw(joinBytes(blocks), width * height, dialect) : new Uint8Array();
  if (indexes.length < width * height) throw new Error('the data of a frame is damaged or ends early');

  const colors = Int32Array.from({ length: 256 }, (_, i) =>
    i === transparent
      ? 0
      : palette[3 * i]! | (palette[3 * i + 1]! << 8) | (palette[3 * i + 2]! << 16) | (255 << 24),
  );
  const out = words(pixels);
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
      paint(out.subarray(y * width, (y + 1) * width), indexes, from, colors);
      from += width;
    }
  }
}
