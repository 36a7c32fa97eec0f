import type { Pixels, Size } from '@imageloader/core/engine';
import type { Image } from '@napi-rs/canvas';
import type { Skia } from './skia.js';
import { toPixels } from './surface.js';

/**
 * Skia brings the image down towards twice the size wanted, by at most a half: it rounds down at each
 * halving, so going all the way would darken a thumbnail.
 */
export function shrink({ createCanvas }: Skia, image: Image, scaled: Size): Pixels {
  const lengthOf = (side: 'width' | 'height') =>
    Math.min(Math.max(Math.ceil(image[side] / 2), scaled[side] * 2), image[side]);
  const canvas = createCanvas(lengthOf('width'), lengthOf('height'));
  const context = canvas.getContext('2d');
  context.imageSmoothingQuality = 'low';
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return toPixels(canvas);
}
