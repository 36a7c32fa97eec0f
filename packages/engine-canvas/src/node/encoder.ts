import { animatedWebp, isPlain } from '@imageloader/codecs/internal';
import { type Encoder, firstFrame, type Pixels } from '@imageloader/core/engine';
import type { LazySkia } from './lazy-skia.js';
import { toCanvas } from './surface.js';
import { isTooSlowForSkia } from './time-limit.js';

/** `portable` serves the options that Skia lacks, and all where Skia does not load or would take too long. */
export const canvasEncoder = (lazySkia: LazySkia, portable: readonly Encoder[]): Encoder => ({
  takesOptions: true,
  canEncode: (format, animated) =>
    format === 'webp' || (!animated && (format === 'png' || format === 'jpeg')),
  async encode(image, options) {
    const { format, quality, animated, limits, signal } = options;
    const skia = isPlain(options) && (await lazySkia.get());
    const portably: Encoder['encode'] = (...job) =>
      portable.find((encoder) => encoder.canEncode(format, animated))!.encode(...job);
    if (!skia) return portably(image, options);
    const encodeStill = (pixels: Pixels, lossless = false) => {
      if (lossless || (!animated && isTooSlowForSkia(format, pixels, limits))) {
        const still = { ...options, animated: false, lossless, signal };
        return portably({ frames: [{ pixels, delay: 0 }], plays: 1 }, still);
      }
      const canvas = toCanvas(skia, pixels);
      return format === 'png' ? canvas.encode('png') : canvas.encode(format as 'jpeg' | 'webp', quality);
    };
    return animated ? animatedWebp(image, options, encodeStill) : encodeStill(await firstFrame(image));
  },
});
