import { animatedWebp } from '@imageloader/codecs/internal';
import { type Encoder, firstFrame, type Pixels } from '@imageloader/core/engine';
import { toCanvas } from './surface.js';

export const canvasEncoder: Encoder = {
  canEncode: (format, animated) =>
    format === 'webp' || (!animated && (format === 'png' || format === 'jpeg')),
  async encode(image, { format, quality, animated }) {
    const encodeStill = (pixels: Pixels) => {
      const canvas = toCanvas(pixels);
      return format === 'png' ? canvas.encode('png') : canvas.encode(format as 'jpeg' | 'webp', quality);
    };
    return animated ? animatedWebp(image, encodeStill) : encodeStill(await firstFrame(image));
  },
};
