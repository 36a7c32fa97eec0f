import { type Encoder, isOpaque, type OutputFormat } from '@imageloader/core/engine';
import type { Sharp } from 'sharp';
import { fromPixels } from './raw.js';

export function encoded(image: Sharp, format: OutputFormat, quality: number): Promise<Uint8Array> {
  // Given a quality, sharp would reduce a PNG to a palette.
  return image.toFormat(format, format === 'png' || format === 'gif' ? {} : { quality }).toBuffer();
}

export const sharpEncoder: Encoder = {
  canEncode: (_, animated) => !animated,
  async encode({ frames }, { format, quality }) {
    for await (const { pixels } of frames) {
      const image = fromPixels(pixels);
      return encoded(format === 'jpeg' || isOpaque(pixels) ? image.removeAlpha() : image, format, quality);
    }
    throw new Error('there is no frame');
  },
};
