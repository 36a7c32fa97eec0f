import type { Encoder } from '@imageloader/core/engine';
import { toCanvas } from './surface.js';

export const canvasEncoder: Encoder = {
  canEncode: (format, animated) => !animated && (format === 'png' || format === 'jpeg' || format === 'webp'),
  async encode({ frames }, { format, quality }) {
    for await (const { pixels } of frames) {
      const canvas = toCanvas(pixels);
      return format === 'png' ? canvas.encode('png') : canvas.encode(format as 'jpeg' | 'webp', quality);
    }
    throw new Error('there is no frame');
  },
};
