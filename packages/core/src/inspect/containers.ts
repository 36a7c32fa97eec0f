// The walkers behind `inspect`, for decoders, so that both read a file's structure the same way.
export { bitmapHeader } from './bmp.js';
export { boxes, findBox, itemProperties, primaryProperties } from './boxes.js';
export { type Directory, tiffDirectory } from './exif.js';
export { gifBlocks } from './gif.js';
export { iconEntries } from './ico.js';
export { isFrameHeader, jpegSegments } from './jpeg.js';
export { markupText, rootElement } from './markup.js';
export { pngChunks } from './png.js';
export { type Chunk, Reader } from './reader.js';
export { svgEnd, svgSize } from './svg.js';
export { riffChunks } from './webp.js';
