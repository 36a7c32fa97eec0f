import type { DecodeOptions, EncodedImage, Pixels } from '@imageloader/core/engine';
import { inksToSrgb } from '../color/cmyk.js';
import { decodeComponents } from './components.js';

export function decodeCmyk(image: EncodedImage, options: DecodeOptions): Promise<Pixels> {
  const inks = decodeComponents(image.bytes, options);
  // Photoshop stores 255 for no ink, and every other program followed it.
  for (let i = 0; i < inks.data.length; i++) inks.data[i] = 255 - inks.data[i]!;
  return inksToSrgb(inks, image);
}
