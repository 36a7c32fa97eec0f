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
import { isForSharedEncoder, settingsFor } from './settings.js';
import { isTimed, timed } from './time-limit.js';

export async function encoded(
  image: Sharp,
  { width, height }: Size,
  asked: EncodeOptions,
): Promise<Uint8Array> {
  const { format, limits, signal } = asked;
  const options = settingsFor(asked);
  const stop = { limits, signal };
  timed(image, stop);
  const isSlow = isTimed(stop) && width * height >= (SLOW_FROM[format] ?? Infinity);
  const apart = isSlow && signal ? await encodeApart(image, format, options, signal) : undefined;
  const file = apart ?? (await image.toFormat(format, options).toBuffer());
  // The cache keeps it for long. Among libvips' short-lived memory, it would stop glibc from giving that back.
  return new Uint8Array(file);
}

/** libvips wants a whole animation in memory and merges frames, so it gets one frame at a time. */
export const sharpEncoder = (shared: readonly Encoder[]): Encoder => ({
  takesOptions: true,
  canEncode: (format, animated) => !animated || format === 'webp',
  async encode(image, options) {
    const { format, animated, limits, signal } = options;
    if (isForSharedEncoder(options))
      return shared.find((encoder) => encoder.canEncode(format, animated))!.encode(image, options);
    const encodeStill = (pixels: Pixels, lossless = options.lossless) => {
      const asked = { ...options, lossless, limits, signal };
      const raw = fromPixels(pixels);
      return encoded(format === 'jpeg' || isOpaque(pixels) ? raw.removeAlpha() : raw, pixels, asked);
    };
    return animated ? animatedWebp(image, options, encodeStill) : encodeStill(await firstFrame(image));
  },
});
