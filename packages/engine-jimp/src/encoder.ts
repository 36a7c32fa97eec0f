import { type Encoder, firstFrame, isOpaque } from '@imageloader/core/engine';
import { PNGColorType } from 'jimp';
import { jimpWrites } from './formats.js';
import { toJimp } from './jimp-image.js';

export const jimpEncoder: Encoder = {
  canEncode: jimpWrites,
  async encode(image) {
    const pixels = await firstFrame(image);
    const colorType = isOpaque(pixels) ? PNGColorType.COLOR : PNGColorType.COLOR_ALPHA;
    return toJimp(pixels).getBuffer('image/png', { colorType });
  },
};
