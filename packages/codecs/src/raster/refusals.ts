import { type DecodeOptions, ImageLoadError, type Size } from '@imageloader/core/engine';

/** For a sound file that uses a rare part of its format. `what` follows "is": "a TIFF with ZSTD compression". */
export function unsupported(label: string, what: string): ImageLoadError {
  const message = `${label} is ${what}, which cannot be read: save it again as JPEG or PNG`;
  return new ImageLoadError('UNSUPPORTED_FORMAT', message);
}

/** Holds a part that declares its own size, such as a frame or a tile, to the limit that the header passed. */
export function checkPart({ width, height }: Size, { limits, label }: DecodeOptions): void {
  if (width * height <= limits.maxPixels) return;
  const message = `${label} holds a part of ${width}×${height} pixels, over limits.maxPixels (${limits.maxPixels})`;
  throw new ImageLoadError('LIMIT_EXCEEDED', message);
}

/** The same for the pixels that an animation's frames have drawn so far. */
export function checkDrawn(pixels: number, { limits, label }: DecodeOptions): void {
  const most = Math.max(limits.maxAnimationPixels ?? 0, limits.maxPixels);
  if (pixels <= most) return;
  const message = `${label} holds frames of ${pixels} pixels in all, over limits.maxAnimationPixels (${most})`;
  throw new ImageLoadError('LIMIT_EXCEEDED', message);
}
