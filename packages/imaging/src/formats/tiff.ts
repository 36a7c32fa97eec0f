import { exifOrientation, tiffDirectory } from './exif.js';
import { NotAnImageError, type Parser } from './header-parser.js';
import { Reader } from './reader.js';

const PAGES_CHECKED = 1000;

export const parseTiff: Parser = (bytes, found) => {
  const file = new Reader(bytes);
  let page = tiffDirectory(bytes);
  const first = (tag: number) => page.numbers(tag)[0] ?? 0;
  const photometric = first(262);
  // Raw files are TIFFs with a DNG version, sensor data, or a camera's preview in front of the real picture.
  const isPreview = first(254) & 1 && page.field(330) && page.field(271);
  if (file.text(8, 3) === 'CR\x02' || page.field(50706) || photometric === 32803 || isPreview) {
    throw new NotAnImageError('a camera raw file');
  }
  found.width = first(256);
  found.height = first(257);
  found.orientation = exifOrientation(file);
  found.hasAlpha = first(277) > (photometric === 5 ? 4 : photometric === 2 || photometric > 5 ? 3 : 1);

  // Pages may loop or share their tables, so the work is bounded by the size of the file.
  for (let pages = 0, budget = file.length; pages < PAGES_CHECKED && budget > 0; pages++) {
    file.need(page.extent);
    const tiled = page.field(324);
    const offsets = page.numbers(tiled ? 324 : 273);
    const sizes = page.numbers(tiled ? 325 : 279);
    for (const [i, offset] of offsets.entries()) file.need(offset + (sizes[i] ?? 0));
    const next = page.next();
    if (!next) return;
    budget -= offsets.length + sizes.length + page.tags * 12;
    page = tiffDirectory(bytes, next);
  }
};
