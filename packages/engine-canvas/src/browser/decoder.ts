import { type Decoder, ImageLoadError } from '@imageloader/core/engine';
import type { Workers } from './threads/workers.js';

/** The browser's own decoders. What they refuse goes on to the portable ones. */
export function browserDecoder(workers: Workers, forDisplay: boolean): Decoder {
  return {
    // Browsers differ on the orientation of a PNG or a WebP, and pick an icon's entry by themselves.
    canDecode: ({ header: { format, orientation } }) =>
      /^(jpeg|avif|heic)$/.test(format) || (/^(png|gif|webp|bmp)$/.test(format) && orientation === 1),
    async decode(image, { geometry, animated, label }) {
      const decoded = await workers.run('decode', { image, scaled: geometry.scaled, animated, forDisplay });
      if (decoded) return decoded;
      throw new ImageLoadError('UNSUPPORTED_FORMAT', `this browser cannot decode ${label}`);
    },
  };
}
