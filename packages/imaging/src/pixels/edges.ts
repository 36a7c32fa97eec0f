import { LUMA } from '../image/luma.js';
import type { Pixels } from '../image/types.js';

/** Hands `paint` each row's Sobel magnitudes of luminance. It may change that row of the pixels. */
export function forEachEdgeRow(
  pixels: Pixels,
  paint: (magnitudes: Float64Array, rowStart: number) => void,
): void {
  const { width, height, data } = pixels;
  // One pixel wider on each side, to extend the edge.
  const readLuminance = (y: number, row: Float64Array) => {
    for (let x = 1, at = Math.min(y, height - 1) * width * 4; x <= width; x++, at += 4) {
      row[x] = (LUMA[0] * data[at]! + LUMA[1] * data[at + 1]! + LUMA[2] * data[at + 2]!) / 255;
    }
    row[0] = row[1]!;
    row[width + 1] = row[width]!;
    return row;
  };
  let above = readLuminance(0, new Float64Array(width + 2));
  let row = readLuminance(0, new Float64Array(width + 2));
  let below: Float64Array = new Float64Array(width + 2);
  const magnitudes = new Float64Array(width);
  for (let y = 0; y < height; y++) {
    readLuminance(y + 1, below);
    for (let x = 0; x < width; x++) {
      const across = above[x + 2]! - above[x]! + 2 * (row[x + 2]! - row[x]!) + below[x + 2]! - below[x]!;
      const down =
        below[x]! - above[x]! + 2 * (below[x + 1]! - above[x + 1]!) + below[x + 2]! - above[x + 2]!;
      magnitudes[x] = Math.sqrt(across * across + down * down);
    }
    paint(magnitudes, y * width * 4);
    [above, row, below] = [row, below, above];
  }
}
