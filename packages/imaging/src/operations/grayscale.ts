import { LUMA } from '../image/luma.js';
import { defineOperation } from './operation.js';

export const grayscale = defineOperation({ name: 'grayscale', grey: LUMA, channel: (c) => c });
