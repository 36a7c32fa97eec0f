import type { Pixels, Rgba, Size } from '../image/types.js';
import { blankPixels, words } from './buffer.js';

/** A box that an image is placed in, and the colour of the spare room. */
export interface Padding extends Size {
  /** The image's left edge in the box. */
  readonly x: number;
  /** The image's top edge in the box. */
  readonly y: number;
  /** Fills the spare room. */
  readonly color: Rgba;
}

/** Fills only the spare room: the image's own transparency stays. */
export function padPixels(pixels: Pixels, padding: Padding): Pixels {
  const { r, g, b, a } = padding.color;
  const result = blankPixels(padding);
  words(result).fill((a << 24) | (b << 16) | (g << 8) | r);
  const rowBytes = pixels.width * 4;
  for (let y = 0; y < pixels.height; y++) {
    const to = ((padding.y + y) * padding.width + padding.x) * 4;
    result.data.set(pixels.data.subarray(y * rowBytes, (y + 1) * rowBytes), to);
  }
  return result;
}
