import { type Encoder, firstFrame } from '@imageloader/core/engine';
import { loadJimp } from './load-jimp.js';
import { jimpWrites } from './routing.js';

export const jimpEncoder: Encoder = {
  takesOptions: true,
  canEncode: jimpWrites,
  async encode(image, options) {
    const { toJimp } = await loadJimp();
    return toJimp(await firstFrame(image)).getBuffer('image/png', options as never);
  },
};
