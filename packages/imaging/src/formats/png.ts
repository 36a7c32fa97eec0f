import { exifOrientation } from './exif.js';
import { NotAnImageError, type Parser } from './header-parser.js';
import { pngChunks } from './png-chunks.js';
import { Reader } from './reader.js';

export { pngChunks };

export const parsePng: Parser = (bytes, found) => {
  const file = new Reader(bytes);
  if (file.text(12, 4) === 'CgBI') throw new NotAnImageError('a PNG in the private form of iOS apps (CgBI)');
  file.need(24);
  if (file.text(12, 4) !== 'IHDR') throw new Error('it has no header');
  found.width = file.u32(16);
  found.height = file.u32(20);
  found.hasAlpha = file.u8(25) > 3;
  if (file.u8(25) === 3) found.palette = true;
  found.bare = true;
  let hasPixels = false;
  let animated = false;
  let frames = 0;
  let exif: Reader | undefined;
  for (const { type, body, end } of pngChunks(bytes)) {
    if (type === 'IDAT') hasPixels = true;
    else if (type === 'tRNS') found.hasAlpha = true;
    else if (type === 'fcTL') frames++;
    // As in browsers, which start to draw at the first pixels.
    else if (type === 'eXIf' && !hasPixels) exif ??= body;
    else if (type === 'acTL' && !hasPixels) {
      animated = true;
      found.plays = body.u32(4);
    }
    const plain =
      /IHDR|PLTE|IDAT|tRNS|acTL|fcTL|fdAT|pHYs|sRGB|sBIT|bKGD/.test(type) ||
      (type === 'IEND' && end === file.length) ||
      (type === 'gAMA' && body.length === 4 && body.u32(0) === 45455);
    if (!plain) found.bare = false;
  }
  if (!hasPixels) throw new Error('it holds no picture');
  if (exif) found.orientation = exifOrientation(exif);
  if (animated && frames > 1) {
    found.frames = frames;
    // A frame may clear its area, whatever the colour type.
    found.hasAlpha = true;
  }
};
