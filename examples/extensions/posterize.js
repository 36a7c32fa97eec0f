// An operation: fewer levels in each channel. `apply('posterize', 6)`, or `filters=posterize:6` at the endpoint.
import { defineOperation } from '@imageloader/core/engine';

export default defineOperation({
  name: 'posterize',
  version: 1,
  module: import.meta.url,

  /** The builder gives a number, and the endpoint its text. */
  parse(argument = 4) {
    const levels = Number(argument);
    if (Number.isInteger(levels) && levels >= 2 && levels <= 255) return levels;
    throw new RangeError(`expected from 2 to 255 levels, got ${argument}`);
  },

  apply(pixels, levels) {
    const step = 255 / (levels - 1);
    const data = pixels.data.map((value, i) => (i % 4 === 3 ? value : Math.round(value / step) * step));
    return { width: pixels.width, height: pixels.height, data };
  },
});
