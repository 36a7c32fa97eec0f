import type { Pixels } from '../image/types.js';
import { convolve, taps } from './convolve.js';

const gaussian = (length: number) =>
  taps({
    sourceLength: length,
    length,
    start: 0,
    step: 1,
    kernel: (distance) => Math.exp(-0.5 * distance ** 2),
    reach: 4,
  });

/** Adds `amount` times what a Gaussian with σ = 1 takes away, in place. */
export function unsharpMask(pixels: Pixels, amount: number): Pixels {
  const { data } = pixels;
  const soft = convolve(pixels, gaussian(pixels.width), gaussian(pixels.height)).data;
  for (let at = 0; at < data.length; at += 4) {
    for (let i = at; i < at + 3; i++) data[i]! += amount * (data[i]! - soft[i]!);
  }
  return pixels;
}
