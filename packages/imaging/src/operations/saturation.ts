import { checkNumber, numberFromText } from '../errors/check.js';
import type { Operation } from './operation.js';

export const saturation: Operation<number> = {
  name: 'saturation',
  parse: (factor) => checkNumber('saturationFilter', 'a factor', factor, 0, 10),
  fromText: numberFromText,
};
