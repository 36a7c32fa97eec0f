export { decoders } from './decoders.js';
export { encoders } from './encoders.js';
