import { type Geometry, isOpaque, type Pixels, resizePixels, wrapPixels } from '@imageloader/core/engine';
import { toJimp } from './jimp-image.js';

export function resize(pixels: Pixels, geometry: Geometry): Pixels {
  const w = geometry.scaled.width * 2;
  const h = geometry.scaled.height * 2;
  if (w >= pixels.width || h >= pixels.height || !isOpaque(pixels)) return resizePixels(pixels, geometry);
  const { bitmap } = toJimp(pixels).resize({ w, h });
  return resizePixels(wrapPixels(bitmap, bitmap.data), geometry);
}
