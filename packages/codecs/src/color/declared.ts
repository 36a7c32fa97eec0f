import type { EncodedImage } from '@imageloader/core/engine';
import { containers } from '../containers.js';
import { concat } from '../raster/bytes.js';
import { fromCodePoints, fromPngChunks } from './code-points.js';
import type { RgbSpace } from './rgb-space.js';

const MAX_PROFILE_BYTES = 16 << 20;

/** What a file says about its colours. With neither a profile nor a space, they are sRGB. */
export interface Declared {
  readonly profile?: Uint8Array | undefined;
  readonly space?: RgbSpace | undefined;
  readonly cmyk?: boolean;
}

const READERS: Record<string, (bytes: Uint8Array) => Declared | Promise<Declared>> = {
  jpeg(bytes) {
    const parts: Uint8Array[] = [];
    let cmyk = false;
    for (const { type, body } of containers.jpegSegments(bytes)) {
      if (type === 0xda) break;
      if (type === 0xe2 && body.text(0, 11) === 'ICC_PROFILE' && body.length > 14) parts.push(body.bytes);
      if (containers.isFrameHeader(type)) cmyk = body.u8(5) === 4;
    }
    parts.sort((a, b) => a[12]! - b[12]!);
    return { cmyk, profile: parts.length ? concat(parts.map((part) => part.subarray(14))) : undefined };
  },

  async png(bytes) {
    const chunks = new Map<string, containers.Reader>();
    for (const { type, body } of containers.pngChunks(bytes)) {
      if (type === 'IDAT') break;
      chunks.set(type, body);
    }
    const codes = chunks.get('cICP');
    if (codes) return { space: fromCodePoints(codes.u8(0), codes.u8(1)) };
    const packed = chunks.get('iCCP')?.bytes;
    if (packed) {
      const { inflate } = await import('../raster/inflate.js');
      return { profile: inflate(packed.subarray(packed.indexOf(0) + 2), MAX_PROFILE_BYTES) };
    }
    return chunks.has('sRGB') ? {} : { space: fromPngChunks(chunks.get('gAMA'), chunks.get('cHRM')) };
  },

  webp(bytes) {
    for (const { type, body } of containers.riffChunks(bytes))
      if (type === 'ICCP') return { profile: body.bytes };
    return {};
  },

  avif: heif,
  heic: heif,

  tiff(bytes) {
    const page = containers.tiffDirectory(bytes);
    return { cmyk: page.numbers(262)[0] === 5, profile: page.field(34675)?.bytes };
  },

  bmp(bytes) {
    const info = new containers.Reader(bytes, true).part(14);
    if (info.u32(0) < 124 || info.text(56, 4) !== 'DEBM') return {};
    return { profile: info.part(info.u32(112), info.u32(112) + info.u32(116)).bytes };
  },
};

function heif(bytes: Uint8Array): Declared {
  const file = new containers.Reader(bytes);
  // Some phones put the colour of a tiled picture on its tiles alone.
  const store = containers.findBox(file, 'meta', 'iprp', 'ipco');
  const own = containers.primaryProperties(file);
  const tiled = !own.some(({ type }) => ['colr', 'hvcC', 'av1C'].includes(type));
  let space: RgbSpace | undefined;
  for (const { type, body } of tiled && store ? containers.boxes(store) : own) {
    if (type !== 'colr') continue;
    if (body.text(0, 4) !== 'nclx') return { profile: body.part(4).bytes };
    space ??= fromCodePoints(body.u16(4), body.u16(6));
  }
  return { space };
}

/** Damaged colour metadata counts as none, as it does in browsers. */
export async function declaredColor({ bytes, header }: EncodedImage): Promise<Declared> {
  try {
    return (await READERS[header.format]?.(bytes)) ?? {};
  } catch {
    return {};
  }
}
