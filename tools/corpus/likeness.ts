import type { Picture } from './grid.js';

/** Averaging over cells of this many pixels a side forgives antialiasing, and a resize with another kernel. */
const CELL = 12;

/** Out of 255, over all cells and in the worst one. */
const MAX_MEAN_DIFFERENCE = 4;
const MAX_CELL_DIFFERENCE = 48;

function cellOverWhite({ width, data }: Picture, left: number, top: number, bottom: number): number[] {
  const right = Math.min(left + CELL, width);
  const sums = [0, 0, 0];
  for (let y = top; y < bottom; y++) {
    for (let at = (y * width + left) * 4; at < (y * width + right) * 4; at += 4) {
      const alpha = data[at + 3]! / 255;
      for (let c = 0; c < 3; c++) sums[c]! += data[at + c]! * alpha + 255 * (1 - alpha);
    }
  }
  return sums.map((sum) => sum / CELL ** 2);
}

/** How a picture over white differs from the expected one, or undefined if it looks the same. */
export function differenceFrom(expected: Picture, found: Picture): string | undefined {
  // A screenshot rounds a drawing's height up, and the loader rounds its size before scaling it: a pixel each way.
  if (found.width !== expected.width || Math.abs(found.height - expected.height) > 2)
    return `${found.width}×${found.height}, not ${expected.width}×${expected.height}`;
  const height = Math.min(found.height, expected.height);
  const differences: number[] = [];
  for (let top = 0; top < height; top += CELL) {
    for (let left = 0; left < found.width; left += CELL) {
      const [a, b] = [expected, found].map((one) =>
        cellOverWhite(one, left, top, Math.min(top + CELL, height)),
      );
      differences.push(Math.max(...a!.map((value, c) => Math.abs(value - b![c]!))));
    }
  }
  const mean = differences.reduce((sum, value) => sum + value) / differences.length;
  const worst = differences.reduce((most, value) => Math.max(most, value));
  if (mean <= MAX_MEAN_DIFFERENCE && worst <= MAX_CELL_DIFFERENCE) return undefined;
  return `colours off by ${mean.toFixed(1)}, and by ${worst.toFixed(0)} in the worst place`;
}
