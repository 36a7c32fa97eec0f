// Private: for this repository's own packages, which ask for exactly their own version of core.
export { show } from './errors/check.js';
export { toImageLoadError } from './errors/image-load-error.js';
export { summaryOf } from './facade/summary.js';
export { joinBytes, lengthOf } from './image/join-bytes.js';
// The walkers behind `inspect`, so that a decoder reads a file's structure as it did.
export { bitmapHeader } from './inspect/bmp.js';
export { boxes, findBox, itemProperties, primaryProperties } from './inspect/boxes.js';
export { type Directory, tiffDirectory } from './inspect/exif.js';
export { colorTableSize, gifBlocks } from './inspect/gif.js';
export { iconEntries } from './inspect/ico.js';
export { isFrameHeader, jpegSegments } from './inspect/jpeg.js';
export { markupText, rootElement } from './inspect/markup.js';
export { pngChunks } from './inspect/png.js';
export { type Chunk, Reader } from './inspect/reader.js';
export { svgEnd, svgSize } from './inspect/svg.js';
export { riffChunks } from './inspect/webp.js';
export { averageDown } from './pixels/average.js';
export { cropPixels, sameSize, words } from './pixels/buffer.js';
export { stretchInto } from './pixels/stretch.js';
export { wholeImage } from './plan/geometry.js';
export { enter, prefersStillness } from './platform/browser/elements/transitions.js';
