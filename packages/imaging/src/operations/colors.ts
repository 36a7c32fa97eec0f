import { checkNumber } from '../errors/check.js';
import { checkColor } from '../image/color.js';
import type { Rgba } from '../image/types.js';
import { type Filter, LUMA } from './filter.js';

export const brightness: Filter<number> = {
  check: (amount) => checkNumber('brightnessFilter', 'an amount', amount, -1, 1),
  channel: (c, amount) => c + amount,
};

export const contrast: Filter<number> = {
  check: (factor) => checkNumber('contrastFilter', 'a factor', factor, 0),
  channel: (c, factor) => (c - 0.5) * factor + 0.5,
};

export const grayscale: Filter = { grey: LUMA, channel: (c) => c };

const SEPIA_TONE = [1.2, 1, 0.8] as const;

export const sepia: Filter = { grey: [0.299, 0.587, 0.114], channel: (c, _, index) => c * SEPIA_TONE[index] };

export const invert: Filter = { channel: (c) => 1 - c };

export const color: Filter<Rgba> = {
  check: (tint) => checkColor('colorFilter', tint),
  channel: (c, { r, g, b, a }, index) => c + (([r, g, b] as const)[index] / 255 - c) * (a / 255),
};
