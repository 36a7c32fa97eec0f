/** RGBA pixels with straight alpha. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: ArrayLike<number>;
}

/**
 * The picture over white, area-averaged to 4×4 cells: 48 numbers, RGB, row by row.
 * It refers to nothing outside itself, so that its text can run in a page.
 */
export function gridOf({ width, height, data }: Picture): number[] {
  const sums = new Array<number>(48).fill(0);
  for (let cell = 0; cell < 16; cell++) {
    const left = ((cell % 4) * width) / 4;
    const top = (Math.floor(cell / 4) * height) / 4;
    const right = left + width / 4;
    const bottom = top + height / 4;
    for (let y = Math.floor(top); y < bottom; y++) {
      const tall = Math.min(y + 1, bottom) - Math.max(y, top);
      for (let x = Math.floor(left); x < right; x++) {
        const share = (tall * (Math.min(x + 1, right) - Math.max(x, left)) * 16) / (width * height);
        const at = (y * width + x) * 4;
        const alpha = data[at + 3]! / 255;
        for (let c = 0; c < 3; c++)
          sums[cell * 3 + c]! += share * (data[at + c]! * alpha + 255 * (1 - alpha));
      }
    }
  }
  return sums;
}

export function meanDifference(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, i) => sum + Math.abs(value - b[i]!), 0) / a.length;
}
