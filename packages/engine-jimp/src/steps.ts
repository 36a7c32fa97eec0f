import {
  applySteps,
  type Geometry,
  isOpaque,
  type Pixels,
  type PlanStep,
  resizePixels,
  wrapPixels,
} from '@imageloader/core/engine';
import { averageDown } from '@imageloader/core/internal';
import { toBitmap } from './formats.js';
import { Jimp } from './jimp.js';

const toJimp = (pixels: Pixels) => new Jimp(toBitmap(pixels));

/**
 * jimp brings the image to twice the size wanted, and the shared resize takes the last step, where jimp's
 * box filter would be visibly softer than the other engines. jimp does not premultiply, so it gets no transparency.
 */
export function resize(source: Pixels, geometry: Geometry): Pixels {
  const w = geometry.scaled.width * 2;
  const h = geometry.scaled.height * 2;
  // jimp takes longer over a camera's pixels than decoding them did.
  const pixels = averageDown(source, { width: w + 1, height: h + 1 });
  if (w >= pixels.width || h >= pixels.height || !isOpaque(pixels)) return resizePixels(pixels, geometry);
  const { bitmap } = toJimp(pixels).resize({ w, h });
  return resizePixels(wrapPixels(bitmap, bitmap.data), geometry);
}

/** Of jimp's filters only `invert` gives the formula's picture. Beside other colour filters it is quicker fused. */
export function applyWithJimp(pixels: Pixels, steps: readonly PlanStep[]): Pixels {
  return steps.reduce((before, step) => {
    if (step.name !== 'colors' || step.filters.length > 1 || step.filters[0]!.name !== 'invert')
      return applySteps(before, [step]);
    const { bitmap } = toJimp(before).invert();
    return wrapPixels(bitmap, bitmap.data);
  }, pixels);
}
