import { animatedWebp } from '@imageloader/codecs/internal';
import { type Encoder, firstFrame, isOpaque, type OutputFormat, type Pixels } from '@imageloader/core/engine';
import type { Sharp } from 'sharp';
import { fromPixels } from './raw.js';

export async function encoded(image: Sharp, format: OutputFormat, quality: number): Promise<Uint8Array> {
  // Given a quality, sharp would reduce a PNG to a palette.
  const file = await image
    .toFormat(format, format === 'png' || format === 'gif' ? {} : { quality })
    .toBuffer();
  // The cache keeps it for long. Among libvips' short-lived memory, it would stop glibc from giving that back.
  return new Uint8Array(file);
}

/** libvips wants a whole animation in memory and merges frames, so it gets one frame at a time. */
export const sharpEncoder: Encoder = {
  canEncode: (format, animated) => !animated || format === 'webp',
  async encode(image, { format, quality, animated }) {
    const encodeStill = (pixels: Pixels) => {
      const raw = fromPixels(pixels);
      return encoded(format === 'jpeg' || isOpaque(pixels) ? raw.removeAlpha() : raw, format, quality);
    };
    return animated ? animatedWebp(image, encodeStill) : encodeStill(await firstFrame(image));
  },
};
