import { ImageLoadError } from '../errors/image-load-error.js';
import type { Limits, Size } from './types.js';

function exceeded(what: string, option: keyof Limits, limits: Limits, otherwise = ''): ImageLoadError {
  return new ImageLoadError(
    'LIMIT_EXCEEDED',
    `${what}, over limits.${option} (${limits[option]}); raise that option to allow it${otherwise}`,
  );
}

export function checkByteLimit(bytes: number, limits: Limits, label: string): void {
  if (bytes > limits.maxBytes) throw exceeded(`${label} has at least ${bytes} bytes`, 'maxBytes', limits);
}

/** Throws `LIMIT_EXCEEDED` for an image with too many frames or pixels. */
export function checkPixelLimits(image: Size & { frames?: number }, limits: Limits, label: string): void {
  const { width, height, frames = 1 } = image;
  const otherwise = frames > 1 ? ', or use dontAnimate()' : '';
  if (frames > limits.maxFrames)
    throw exceeded(`${label} has ${frames} frames`, 'maxFrames', limits, otherwise);
  if (width * height * frames > limits.maxPixels) {
    const times = frames > 1 ? ` in each of ${frames} frames` : '';
    throw exceeded(`${label} has ${width}×${height} pixels${times}`, 'maxPixels', limits, otherwise);
  }
}
