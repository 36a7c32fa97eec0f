import { type Encoder, firstFrame } from '@imageloader/core/engine';
import type { Workers } from './threads/workers.js';

/** Where the browser cannot write a format, a file for display becomes a PNG, and any other goes to a portable encoder. */
export function browserEncoder(workers: Workers, forDisplay: boolean, encoders: readonly Encoder[]): Encoder {
  return {
    canEncode: (format, animated) => !animated && /^(png|jpeg|webp)$/.test(format),
    async encode(image, options) {
      const pixels = await firstFrame(image);
      const file = await workers.run('encode', { ...options, pixels, forDisplay });
      const portable = encoders.find((encoder) => encoder.canEncode(options.format, false));
      return file ?? portable!.encode({ frames: [{ pixels, delay: 0 }], plays: 1 }, options);
    },
  };
}
