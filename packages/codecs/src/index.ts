export { decoders } from './registry/decoders.js';
export { encoders } from './registry/encoders.js';
