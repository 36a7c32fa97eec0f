import type { Geometry, Pixels } from '../image/types.js';
import { averageDown } from './average.js';
import { cropPixels, sameSize } from './buffer.js';
import { convolve, type Taps, taps } from './convolve.js';

function lanczos3(x: number): number {
  if (x === 0) return 1;
  const angle = Math.PI * x;
  return (3 * Math.sin(angle) * Math.sin(angle / 3)) / (angle * angle);
}

function catmullRom(distance: number): number {
  const x = Math.abs(distance);
  return x < 1 ? 1.5 * x ** 3 - 2.5 * x * x + 1 : -0.5 * x ** 3 + 2.5 * x * x - 4 * x + 2;
}

function axis(sourceLength: number, scaledLength: number, offset: number, length: number): Taps {
  const step = sourceLength / scaledLength;
  const sampling = { sourceLength, length, step, start: (offset + 0.5) * step - 0.5 };
  return step > 1
    ? taps({ ...sampling, kernel: (distance) => lanczos3(distance / step), reach: 3 * step })
    : taps({ ...sampling, kernel: catmullRom, reach: 2 });
}

/**
 * The portable resize, with libvips' kernels so that engines agree: Lanczos 3 to shrink and
 * Catmull-Rom to enlarge. Returns `source` itself when there is nothing to do.
 */
export function resizePixels(source: Pixels, { scaled, crop }: Geometry): Pixels {
  if (sameSize(source, scaled)) return cropPixels(source, crop);
  const pixels = averageDown(source, { width: 2 * scaled.width, height: 2 * scaled.height });
  return convolve(
    pixels,
    axis(pixels.width, scaled.width, crop.x, crop.width),
    axis(pixels.height, scaled.height, crop.y, crop.height),
  );
}
