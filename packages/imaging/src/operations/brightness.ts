import { checkNumber, numberFromText } from '../errors/check.js';
import { defineOperation } from './operation.js';

export const brightness = defineOperation({
  name: 'brightness',
  parse: (amount) => checkNumber('brightnessFilter', 'an amount', amount, -1, 1),
  fromText: numberFromText,
  channel: (c, amount) => c + amount,
});
