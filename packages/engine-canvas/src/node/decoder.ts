import type { Decoder } from '@imageloader/core/engine';
import { loadImage } from '@napi-rs/canvas';
import { shrink } from './resize.js';

const FORMATS = ['jpeg', 'png', 'webp'];

export const canvasDecoder: Decoder = {
  canDecode: ({ header }) => FORMATS.includes(header.format) && header.frames === 1,
  async decode({ bytes }, { geometry }) {
    // Skia applies the orientation itself.
    const image = await loadImage(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    return { frames: [{ pixels: shrink(image, geometry.scaled), delay: 0 }], plays: 1 };
  },
};
