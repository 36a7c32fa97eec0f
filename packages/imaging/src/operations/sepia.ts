import { defineOperation } from './operation.js';

const TONE = [1.2, 1, 0.8] as const;

export const sepia = defineOperation({
  name: 'sepia',
  grey: [0.299, 0.587, 0.114],
  channel: (c, _, index) => c * TONE[index],
});
