// For targets and engines that show pictures in a page. Importing it is safe anywhere.

export { encodePng } from '@imageloader/imaging/formats/write-png.js';
export { decodeHash } from './pictures/hashes.js';
export { type Painting, paintPicture } from './pictures/paint.js';
