import { pack565 } from '../image/bitmap.js';
import type { Pixels, Rgba } from '../image/types.js';

/** Lays the pixels over an opaque colour, in place. */
export function flattenPixels(pixels: Pixels, { r, g, b }: Rgba): Pixels {
  const { data } = pixels;
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] === 255) continue;
    const alpha = data[at + 3]! / 255;
    data[at] = r + (data[at]! - r) * alpha;
    data[at + 1] = g + (data[at + 1]! - g) * alpha;
    data[at + 2] = b + (data[at + 2]! - b) * alpha;
    data[at + 3] = 255;
  }
  return pixels;
}

/** Two bytes a pixel, little-endian, from opaque pixels. */
export function toRgb565({ data }: Pixels): Uint8ClampedArray {
  const packed = new Uint16Array(data.length / 4);
  for (let i = 0; i < packed.length; i++)
    packed[i] = pack565(data[i * 4]!, data[i * 4 + 1]!, data[i * 4 + 2]!);
  return new Uint8ClampedArray(packed.buffer);
}
