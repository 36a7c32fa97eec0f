import type { Rect, Size } from '@imageloader/core/engine';

/** The smallest rectangle that holds every pixel whose mark is not 0. With none, it is the first pixel. */
export function markedArea(marks: Uint8Array, { width, height }: Size): Rect {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0, row = 0; y < height; y++, row += width) {
    let first = 0;
    while (first < width && !marks[row + first]) first++;
    if (first === width) continue;
    let last = width - 1;
    while (last > right && !marks[row + last]) last--;
    [left, top, right, bottom] = [Math.min(left, first), Math.min(top, y), Math.max(right, last), y];
  }
  const [x, y] = [Math.min(left, right), Math.min(top, bottom)];
  return { x, y, width: right + 1 - x, height: bottom + 1 - y };
}
