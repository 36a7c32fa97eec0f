import { type Encoder, firstFrame } from '@imageloader/core/engine';
import { toBitmap } from './formats.js';
import { Jimp } from './jimp.js';

export const jimpEncoder: Encoder = {
  takesOptions: true,
  canEncode: (_, animated) => !animated,
  encode: async (image, options) =>
    new Jimp(toBitmap(await firstFrame(image))).getBuffer(`image/${options.format}`, options as never),
};
