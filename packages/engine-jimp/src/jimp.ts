import type { Pixels } from '@imageloader/core/engine';
import { createJimp } from '@jimp/core';
import { methods as color } from '@jimp/plugin-color';
import { methods as resize } from '@jimp/plugin-resize';
import type { Format } from '@jimp/types';
import { codecFormat, pngFormat, toBitmap } from './formats.js';

export { bufferOver } from './formats.js';

/** The media types, as jimp tells them from a file's first bytes, that a shared codec serves. */
const CODEC_TYPES = ['webp', 'avif', 'gif', 'heic', 'heif', 'jxl', 'bmp', 'x-icon', 'tiff'].map(
  (name) => `image/${name}`,
);

export const MEDIA_TYPES = ['image/png', ...CODEC_TYPES];

// jimp's types cannot follow the options of formats whose media types are not literal.
const formats = [pngFormat, ...CODEC_TYPES.map(codecFormat)] as unknown as (() => Format)[];

/** This engine's jimp: only the plugins that it uses, and the shared codecs in place of jimp's slow or lenient ones. */
export const Jimp = createJimp({
  plugins: [resize, color],
  formats,
});

export const toJimp = (pixels: Pixels) => new Jimp(toBitmap(pixels));
