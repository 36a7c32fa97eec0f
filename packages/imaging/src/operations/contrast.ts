import { checkNumber, numberFromText } from '../errors/check.js';
import { defineOperation } from './operation.js';

export const contrast = defineOperation({
  name: 'contrast',
  parse: (factor) => checkNumber('contrastFilter', 'a factor', factor, 0),
  fromText: numberFromText,
  channel: (c, factor) => (c - 0.5) * factor + 0.5,
});
