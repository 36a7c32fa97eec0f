import type { Size } from '../image/types.js';
import { bitmapHeader } from './bmp.js';
import type { Parser } from './header-parser.js';
import { Reader } from './reader.js';

const PALETTE = 3;

/** One picture of an icon or cursor: a PNG file, or a bitmap with a mask. */
export interface IconEntry extends Size {
  readonly bits: number;
  readonly isPng: boolean;
  readonly body: Reader;
}

/** The entries, largest and deepest first. Sizes come from the pictures, since the index stops at 256. */
export function iconEntries(bytes: Uint8Array): IconEntry[] {
  const file = new Reader(bytes, true);
  return Array.from({ length: file.u16(4) }, (_, i): IconEntry => {
    const start = file.u32(18 + 16 * i);
    const body = file.part(start);
    // The length in the index is often wrong, so only the picture itself can show that it is cut short.
    const suspect = file.u32(14 + 16 * i) > body.length;
    if (body.text(1, 3) === 'PNG') {
      if (suspect && body.text(body.length - 8, 4) !== 'IEND') body.need(Infinity);
      const png = new Reader(body.bytes);
      // Editors store a picture of few colours as a full-colour PNG, and only the index tells. A cursor's does not.
      const listed = (file.u16(2) === 1 && file.u16(12 + 16 * i)) || 32;
      const bits = Math.min(listed, png.u8(25) === PALETTE ? png.u8(24) : 32);
      return { width: png.u32(16), height: png.u32(20), bits, isPng: true, body };
    }
    const { width, height, bits, stride, headerSize } = bitmapHeader(body);
    const palette = bits > 8 ? 0 : 4 * (body.u32(32) || 1 << bits);
    if (suspect) body.need(headerSize + palette + (height >> 1) * (stride + Math.ceil(width / 32) * 4));
    return { width, height: height >> 1, bits, isPng: false, body };
  }).sort((a, b) => b.width * b.height - a.width * a.height || b.bits - a.bits);
}

export const parseIco: Parser = (bytes, found) => {
  const [largest] = iconEntries(bytes);
  found.width = largest?.width ?? 0;
  found.height = largest?.height ?? 0;
  found.hasAlpha = true;
};
