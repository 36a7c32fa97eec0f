// Loaded for the first BlurHash or ThumbHash.
export { decodeHash } from '@imageloader/core/display';
