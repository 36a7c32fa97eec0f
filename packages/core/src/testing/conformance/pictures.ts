import type { Pixels } from '@imageloader/imaging/image/types.js';

/** Red, green, blue and alpha, each from 0 to 1. */
export type Sample = readonly [number, number, number, number];

export function paint(width: number, height: number, at: (x: number, y: number) => Sample): Pixels {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      data.set(
        at(x, y).map((c) => c * 255),
        (y * width + x) * 4,
      );
  }
  return { width, height, data };
}

/** Positions outside take the nearest edge pixel. */
export function sampleAt({ width, height, data }: Pixels, x: number, y: number): Sample {
  const at = (Math.min(Math.max(y, 0), height - 1) * width + Math.min(Math.max(x, 0), width - 1)) * 4;
  return [data[at]! / 255, data[at + 1]! / 255, data[at + 2]! / 255, data[at + 3]! / 255];
}

/** Waves, a disc and a bar: smooth parts and hard edges, with no symmetry. */
export const scene = (): Pixels =>
  paint(96, 64, (x, y) => {
    if (Math.hypot(x - 60, y - 24) < 14) return [0.95, 0.8, 0.1, 1];
    if (x > 12 && x < 22 && y > 20) return [0.05, 0.1, 0.3, 1];
    return [0.5 + 0.4 * Math.sin(x / 11), 0.15 + y / 90, 0.5 + 0.4 * Math.cos((x + 2 * y) / 17), 1];
  });

/** Red grows to the right and green downwards, so a pixel tells where in the source it came from. */
export const ramps = (width: number, height: number): Pixels =>
  paint(width, height, (x, y) => [(x + 0.5) / width, (y + 0.5) / height, 0, 1]);

/** The mean difference over all four channels, premultiplied, out of 255. Infinity if the sizes differ. */
export function meanDifference(a: Pixels, b: Pixels): number {
  if (a.width !== b.width || a.height !== b.height || a.data.length !== b.data.length) return Infinity;
  let sum = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    const [alphaA, alphaB] = [a.data[at + 3]! / 255, b.data[at + 3]! / 255];
    for (let i = at; i < at + 3; i++) sum += Math.abs(a.data[i]! * alphaA - b.data[i]! * alphaB);
    sum += Math.abs(alphaA - alphaB) * 255;
  }
  // Over three channels, so that an opaque picture's alpha does not dilute its figure.
  return sum / (a.width * a.height * 3);
}
