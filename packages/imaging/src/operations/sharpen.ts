import { checkNumber, numberFromText } from '../errors/check.js';
import type { Pixels } from '../image/types.js';
import { blur } from './blur.js';
import type { Operation } from './operation.js';

export const sharpen: Operation<number> = {
  name: 'sharpen',
  parse: (amount = 1) => checkNumber('sharpen', 'an amount', amount, 0, 10),
  fromText: numberFromText,
  apply(pixels, amount) {
    const { data } = pixels;
    // A radius of 1 is σ = 1.
    const soft = (blur.apply!(pixels, 1, []) as Pixels).data;
    for (let at = 0; at < data.length; at += 4) {
      for (let i = at; i < at + 3; i++) data[i]! += amount * (data[i]! - soft[i]!);
    }
    return pixels;
  },
};
