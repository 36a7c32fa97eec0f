import { checkColor, colorFromText, colorKey, colorToText } from '../image/color.js';
import type { Rgba } from '../image/types.js';
import { defineOperation } from './operation.js';

export const color = defineOperation<Rgba>({
  name: 'color',
  parse: (tint) => checkColor('colorFilter', tint),
  fromText: colorFromText,
  toText: colorToText,
  key: colorKey,
  channel: (c, { r, g, b, a }, index) => c + (([r, g, b] as const)[index] / 255 - c) * (a / 255),
});
