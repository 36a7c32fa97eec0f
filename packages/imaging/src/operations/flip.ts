import { checkOneOf } from '../errors/check.js';
import type { Operation } from './operation.js';

export const flip: Operation<'horizontal' | 'vertical'> = {
  name: 'flip',
  parse: (direction) => checkOneOf('flip', 'a direction', direction, ['horizontal', 'vertical']),
};
