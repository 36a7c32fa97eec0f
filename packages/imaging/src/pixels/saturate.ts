import { LUMA } from '../image/luma.js';
import type { Pixels } from '../image/types.js';

/** Multiplies each colour's distance from its luminance, in place. */
export function saturate(pixels: Pixels, factor: number): Pixels {
  const { data } = pixels;
  for (let at = 0; at < data.length; at += 4) {
    const grey = data[at]! * LUMA[0] + data[at + 1]! * LUMA[1] + data[at + 2]! * LUMA[2];
    for (let i = at; i < at + 3; i++) data[i] = grey + factor * (data[i]! - grey);
  }
  return pixels;
}
