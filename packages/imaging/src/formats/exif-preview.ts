import type { Orientation, Size } from '../image/types.js';
import { exifOrientation, tiffDirectory } from './exif.js';
import { isFrameHeader, jpegSegments } from './jpeg.js';
import { isCutShort, type Reader } from './reader.js';

const [PREVIEW_OFFSET, PREVIEW_LENGTH, CAMERA_DIRECTORY, WIDTH, HEIGHT] = [513, 514, 34665, 40962, 40963];

/** The small JPEG that a camera keeps in a photo's EXIF block. An editor may have changed the photo and not this. */
export interface ExifPreview {
  readonly bytes: Uint8Array;
  /** The photo's, which the preview shares. */
  readonly orientation: Orientation;
  /** The photo's stored size, if that is known. */
  readonly size: Size | undefined;
  /** Whether `size` is from the photo's own header. The one in EXIF may be stale too. */
  readonly isSizeCertain: boolean;
}

function sizeIn({ bytes }: Reader): Size | undefined {
  try {
    const camera = tiffDirectory(bytes, tiffDirectory(bytes).numbers(CAMERA_DIRECTORY)[0]);
    const [[width], [height]] = [camera.numbers(WIDTH), camera.numbers(HEIGHT)];
    return width && height ? { width, height } : undefined;
  } catch {
    return undefined;
  }
}

function previewIn(exif: Reader): ExifPreview | undefined {
  try {
    const second = tiffDirectory(exif.bytes).next();
    const tags = tiffDirectory(exif.bytes, second);
    const [[start], [length]] = [tags.numbers(PREVIEW_OFFSET), tags.numbers(PREVIEW_LENGTH)];
    if (!second || !start || !length) return undefined;
    // Some cameras give a length that runs a little past the block.
    const bytes = exif.bytes.slice(start, start + length);
    return { bytes, orientation: exifOrientation(exif), size: sizeIn(exif), isSizeCertain: false };
  } catch {
    // Damaged metadata holds no preview.
    return undefined;
  }
}

/** Looks in the first bytes of a file. Gives false if it has no preview, and undefined if more must come to tell. */
export function exifPreview(start: Uint8Array): ExifPreview | false | undefined {
  if (start.length < 2) return undefined;
  if (start[0] !== 0xff || start[1] !== 0xd8) return false;
  let found: ExifPreview | undefined;
  try {
    for (const { type, body } of jpegSegments(start)) {
      if (isFrameHeader(type)) {
        const size = { width: body.u16(3), height: body.u16(1) };
        return found ? { ...found, size, isSizeCertain: true } : false;
      }
      if (found || type !== 0xe1 || body.text(0, 4) !== 'Exif') continue;
      found = previewIn(body.part(6));
      if (!found) return false;
    }
  } catch (thrown) {
    if (isCutShort(thrown)) return found;
  }
  return false;
}
