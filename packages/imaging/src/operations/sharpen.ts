import { checkNumber, numberFromText } from '../errors/check.js';
import type { Operation } from './operation.js';

export const sharpen: Operation<number> = {
  name: 'sharpen',
  parse: (amount = 1) => checkNumber('sharpen', 'an amount', amount, 0, 10),
  fromText: numberFromText,
};
