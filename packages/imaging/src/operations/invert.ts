import { defineOperation } from './operation.js';

export const invert = defineOperation({ name: 'invert', channel: (c) => 1 - c });
