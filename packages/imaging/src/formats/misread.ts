import type { ImageHeader } from '../image/types.js';
import { tiffDirectory } from './exif.js';
import { iconEntries } from './ico.js';
import { isFrameHeader, jpegSegments } from './jpeg.js';
import { pngChunks } from './png.js';
import { Reader } from './reader.js';
import { riffChunks } from './webp.js';

const [SUBFILE_TYPE, OLD_SUBFILE_TYPE, COMPRESSION, ORIENTATION, X_RESOLUTION, Y_RESOLUTION] = [
  254, 255, 259, 274, 282, 283,
];
const OLD_STYLE_JPEG = 6;

/** Version 1.0 took the orientation from any EXIF block, wherever it stood and whatever type its value had. */
function mayDifferInOrientation(blocks: Reader[], { orientation }: ImageHeader): boolean {
  return blocks.some((block) => {
    const tags = tiffDirectory(block.bytes.subarray(block.text(0, 4) === 'Exif' ? 6 : 0));
    return (tags.numbers(ORIENTATION)[0] || 1) !== orientation;
  });
}

function isUnusualTiff(bytes: Uint8Array): boolean {
  const tags = tiffDirectory(bytes);
  const first = (tag: number) => tags.numbers(tag)[0] ?? 0;
  const isThumbnail = (first(SUBFILE_TYPE) & 1) === 1 || first(OLD_SUBFILE_TYPE) === 2;
  const isSquare = `${tags.field(X_RESOLUTION)?.bytes}` === `${tags.field(Y_RESOLUTION)?.bytes}`;
  return isThumbnail || !isSquare || first(COMPRESSION) === OLD_STYLE_JPEG;
}

function isOfMendedKind(bytes: Uint8Array, header: ImageHeader): boolean {
  // A camera raw file could pass for a TIFF, and give its smallest preview.
  if (/^(II|MM)/.test(new Reader(bytes).text(0, 2))) return header.format !== 'tiff' || isUnusualTiff(bytes);
  switch (header.format) {
    case 'svg':
      return true;
    case 'ico':
      return iconEntries(bytes).length > 1;
    case 'avif':
      return header.frames > 1;
    case 'jpeg': {
      const segments = [...jpegSegments(bytes)];
      const exif = segments.flatMap(({ type, body }) =>
        type === 0xe1 && body.text(0, 4) === 'Exif' ? body : [],
      );
      const isDeep = segments.some(({ type, body }) => isFrameHeader(type) && body.u8(0) !== 8);
      return isDeep || mayDifferInOrientation(exif, header);
    }
    case 'png':
    case 'webp': {
      const chunks = header.format === 'png' ? pngChunks(bytes) : riffChunks(bytes);
      return mayDifferInOrientation(
        [...chunks].flatMap(({ type, body }) => (/exif/i.test(type) ? body : [])),
        header,
      );
    }
    default:
      return false;
  }
}

/** Whether version 1.0 may have made a wrong picture of this file, with no error. `bytes` are the file as it came. */
export function wasMisread(bytes: Uint8Array, header: ImageHeader): boolean {
  try {
    return isOfMendedKind(bytes, header);
  } catch {
    // Its metadata is damaged, so the two versions may well have read it differently.
    return true;
  }
}
