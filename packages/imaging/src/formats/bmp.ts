import type { Size } from '../image/types.js';
import type { Parser } from './header-parser.js';
import { Reader } from './reader.js';

/** The header that BMP files and the bitmaps in icons share. */
export interface BitmapHeader extends Size {
  readonly headerSize: number;
  readonly topDown: boolean;
  readonly bits: number;
  readonly compression: number;
  /** The bytes of an uncompressed row. */
  readonly stride: number;
}

/** Reads a bitmap header of any version, from the 12 bytes of OS/2 to the 124 of Windows. */
export function bitmapHeader(info: Reader): BitmapHeader {
  const headerSize = info.u32(0);
  const old = headerSize === 12;
  const width = old ? info.u16(4) : info.u32(4) | 0;
  const height = old ? info.u16(6) : info.u32(8) | 0;
  const bits = info.u16(old ? 10 : 14);
  const compression = headerSize > 16 ? info.u32(16) : 0;
  const stride = Math.ceil((width * bits) / 32) * 4;
  return { headerSize, width, height: Math.abs(height), topDown: height < 0, bits, compression, stride };
}

export const parseBmp: Parser = (bytes, found) => {
  const file = new Reader(bytes, true);
  const { width, height, bits, compression, stride, headerSize } = bitmapHeader(file.part(14));
  found.width = width;
  found.height = height;
  const packed = compression % 3 > 0 || (compression === 3 && bits === 1);
  // Run-length coding can skip pixels, which stay transparent.
  found.hasAlpha = packed || bits === 32 || (bits === 16 && compression > 0);
  const start = file.u32(10);
  file.need(packed ? start + file.u32(34) : start + stride * height);
  if (packed && !file.u32(34)) file.need(file.u32(2));
  // A colour profile may follow the pixels.
  if (headerSize === 124 && file.text(70, 4) === 'DEBM') file.need(14 + file.u32(126) + file.u32(130));
};
