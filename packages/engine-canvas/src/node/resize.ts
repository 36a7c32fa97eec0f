import { type Geometry, type Pixels, resizePixels, type Size } from '@imageloader/core/engine';
import { type Canvas, createCanvas, type Image } from '@napi-rs/canvas';
import { toCanvas, toPixels } from './surface.js';

/** Skia brings the image down to twice the size wanted, or leaves it as it is if it is smaller than that. */
export function shrink(image: Image | Canvas, scaled: Size): Pixels {
  const canvas = createCanvas(
    Math.min(image.width, scaled.width * 2),
    Math.min(image.height, scaled.height * 2),
  );
  const context = canvas.getContext('2d');
  context.imageSmoothingQuality = 'medium';
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return toPixels(canvas);
}

export function resize(pixels: Pixels, geometry: Geometry): Pixels {
  const { scaled } = geometry;
  const isLarge = pixels.width > scaled.width * 2 && pixels.height > scaled.height * 2;
  return resizePixels(isLarge ? shrink(toCanvas(pixels), scaled) : pixels, geometry);
}
