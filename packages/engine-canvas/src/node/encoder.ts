import { animatedWebp } from '@imageloader/codecs/internal';
import { type Encoder, firstFrame, type Pixels } from '@imageloader/core/engine';
import type { LazySkia } from './lazy-skia.js';
import { toCanvas } from './surface.js';

/** `portable` serves where Skia does not load. */
export const canvasEncoder = (lazySkia: LazySkia, portable: readonly Encoder[]): Encoder => ({
  canEncode: (format, animated) =>
    format === 'webp' || (!animated && (format === 'png' || format === 'jpeg')),
  async encode(image, options) {
    const { format, quality, animated } = options;
    const skia = await lazySkia.get();
    if (!skia) return portable.find((encoder) => encoder.canEncode(format, animated))!.encode(image, options);
    const encodeStill = (pixels: Pixels) => {
      const canvas = toCanvas(skia, pixels);
      return format === 'png' ? canvas.encode('png') : canvas.encode(format as 'jpeg' | 'webp', quality);
    };
    return animated ? animatedWebp(image, encodeStill) : encodeStill(await firstFrame(image));
  },
});
