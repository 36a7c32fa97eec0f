import { animatedWebp } from '@imageloader/codecs';
import type { Encoder, Pixels } from '@imageloader/core/engine';
import { toCanvas } from './surface.js';

export const canvasEncoder: Encoder = {
  canEncode: (format, animated) =>
    format === 'webp' || (!animated && (format === 'png' || format === 'jpeg')),
  async encode(image, { format, quality, animated }) {
    const encodeStill = (pixels: Pixels) => {
      const canvas = toCanvas(pixels);
      return format === 'png' ? canvas.encode('png') : canvas.encode(format as 'jpeg' | 'webp', quality);
    };
    if (animated) return animatedWebp(image, encodeStill);
    for await (const { pixels } of image.frames) return encodeStill(pixels);
    throw new Error('there is no frame');
  },
};
