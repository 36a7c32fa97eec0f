import { encoders } from '@imageloader/codecs';
import type { Encoder } from '@imageloader/core/engine';
import type { Workers } from './threads/workers.js';

/** Where the browser cannot write a format, a file for display becomes a PNG, and any other goes to a portable encoder. */
export function browserEncoder(workers: Workers, forDisplay: boolean): Encoder {
  return {
    canEncode: (format, animated) => !animated && /^(png|jpeg|webp)$/.test(format),
    async encode({ frames, plays }, options) {
      for await (const frame of frames) {
        const file = await workers.run('encode', { ...options, pixels: frame.pixels, forDisplay });
        const portable = encoders.find((encoder) => encoder.canEncode(options.format, false));
        return file ?? portable!.encode({ frames: [frame], plays }, options);
      }
      throw new Error('there is no frame');
    },
  };
}
