export type { ErrorCode } from './errors/image-load-error.js';
export { ImageLoadError, toImageLoadError } from './errors/image-load-error.js';
export type * from './image/types.js';
export type * from './render/codec.js';
