import { invalid } from '../errors/check.js';
import { checkColor } from '../image/color.js';
import type { Rgba } from '../image/types.js';
import type { Operation } from './operation.js';

/** Clockwise degrees from 0 up to 360, and the colour of the corners that the turn uncovers. */
export type Rotation = readonly [degrees: number, background: Rgba];

export const rotate: Operation<Rotation> = {
  name: 'rotate',
  parse(argument) {
    const [degrees, background = 0] = [argument].flat() as [number, unknown?];
    if (!Number.isFinite(degrees)) throw invalid('rotate', 'degrees as a finite number', degrees);
    return [(degrees % 360) + (degrees % 360 < 0 ? 360 : 0), checkColor('rotate', background)];
  },
};
