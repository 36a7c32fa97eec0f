import { animatedWebp } from '@imageloader/codecs/internal';
import {
  type EncodeOptions,
  type Encoder,
  firstFrame,
  isOpaque,
  type Pixels,
  type Size,
} from '@imageloader/core/engine';
import type { Sharp } from 'sharp';
import { encodeApart, SLOW_FROM } from './encode-apart.js';
import { fromPixels } from './raw.js';
import { isTimed, timed } from './time-limit.js';

export async function encoded(
  image: Sharp,
  { width, height }: Size,
  { format, quality, limits, signal }: Omit<EncodeOptions, 'animated'>,
): Promise<Uint8Array> {
  // Given a quality, sharp would reduce a PNG to a palette.
  const options = format === 'png' || format === 'gif' ? {} : { quality };
  const stop = { limits, signal };
  timed(image, stop);
  const isSlow = isTimed(stop) && width * height >= (SLOW_FROM[format] ?? Infinity);
  const apart = isSlow && signal ? await encodeApart(image, format, options, signal) : undefined;
  const file = apart ?? (await image.toFormat(format, options).toBuffer());
  // The cache keeps it for long. Among libvips' short-lived memory, it would stop glibc from giving that back.
  return new Uint8Array(file);
}

/** libvips wants a whole animation in memory and merges frames, so it gets one frame at a time. */
export const sharpEncoder: Encoder = {
  canEncode: (format, animated) => !animated || format === 'webp',
  async encode(image, options) {
    const { format, animated } = options;
    const encodeStill = (pixels: Pixels) => {
      const raw = fromPixels(pixels);
      return encoded(format === 'jpeg' || isOpaque(pixels) ? raw.removeAlpha() : raw, pixels, options);
    };
    return animated ? animatedWebp(image, encodeStill) : encodeStill(await firstFrame(image));
  },
};
