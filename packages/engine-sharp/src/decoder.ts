import type { Decoder, EncodedImage, Geometry } from '@imageloader/core/engine';
import sharp, { type Sharp } from 'sharp';
import { sized, toPixels } from './raw.js';

const FORMATS = ['jpeg', 'png', 'webp', 'gif', 'avif', 'tiff'];

/** The first frame, upright, in sRGB and with the geometry applied. Core has checked the limits. */
export function open({ bytes }: EncodedImage, geometry: Geometry): Sharp {
  return sized(sharp(bytes, { autoOrient: true, limitInputPixels: false }), geometry);
}

export const sharpDecoder: Decoder = {
  canDecode: ({ header }) => FORMATS.includes(header.format) && header.frames === 1,
  async decode(image, { geometry }) {
    return { frames: [{ pixels: await toPixels(open(image, geometry)), delay: 0 }], plays: 1, sized: true };
  },
};
