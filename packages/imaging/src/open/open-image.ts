import { hasCode } from '../errors/image-load-error.js';
import { loaded } from '../errors/loaded.js';
import { CAMERA_RAW, JPEG_XL } from '../formats/header-parser.js';
import { declaredSize, inspect, inspectWith } from '../formats/inspect.js';
import { withoutDefects } from '../formats/jpeg-defects.js';
import { isCutShort } from '../formats/reader.js';
import { unwrap } from '../formats/unwrap.js';
import { checkByteLimit, checkPixelLimits } from '../image/limits.js';
import type { EncodedImage, ImageFormat, ImageHeader, Limits } from '../image/types.js';
import type { JxlDetails } from '../jxl/parse-jxl.js';

/** A file that is known to be a whole image within the limits. */
export interface OpenedImage {
  /** What decoders are given: the file without its gzip wrapping and its harmless defects, or a raw file's preview. */
  readonly image: EncodedImage;
  /** The format of the file itself. */
  readonly format: ImageFormat;
}

/** An app's reader of headers. Undefined for a file that it does not know. */
interface OwnReader {
  inspect?(bytes: Uint8Array): ImageHeader | undefined;
}

/** For the decoders of a file whose header says `'jxl'`. */
export async function jxlDetails(bytes: Uint8Array): Promise<JxlDetails> {
  return (await loaded(import('../jxl/parse-jxl.js'))).jxlDetails(bytes);
}

const opened = (bytes: Uint8Array, header: ImageHeader, format = header.format) => ({
  image: { bytes, header },
  format,
});

/** Takes a file that `inspect` has refused, and throws that `refusal` if it is right. */
async function openRare(bytes: Uint8Array, refusal: Error, label: string): Promise<OpenedImage> {
  if (isCutShort(refusal.cause)) {
    const closed = await (await loaded(import('./endings.js'))).withEnding(bytes);
    if (closed) return opened(closed, inspect(closed, label));
  }
  const kind = (refusal.cause as Error | undefined)?.message;
  if (kind === JPEG_XL) {
    const { parseJxl } = await loaded(import('../jxl/parse-jxl.js'));
    return opened(bytes, inspectWith(parseJxl, bytes, label));
  }
  if (kind !== CAMERA_RAW) throw refusal;
  const { rawPreview } = await loaded(import('./raw.js'));
  let preview = bytes;
  const header = inspectWith(
    (_, found) => {
      preview = rawPreview(bytes, found);
    },
    bytes,
    label,
  );
  return opened(withoutDefects(preview), header, 'raw');
}

async function read(
  bytes: Uint8Array,
  label: string,
  ownReaders: readonly OwnReader[],
): Promise<OpenedImage> {
  try {
    return opened(bytes, inspect(bytes, label));
  } catch (refusal) {
    for (const reader of hasCode(refusal, 'UNSUPPORTED_FORMAT') ? ownReaders : []) {
      const header = reader.inspect?.(bytes);
      if (header) return opened(bytes, header);
    }
    return openRare(bytes, refusal as Error, label);
  }
}

/** Makes a file ready for a decoder, or throws a coded error whose message starts with `label`. */
export async function openImage(
  original: Uint8Array,
  limits: Limits,
  label: string,
  ownReaders: readonly OwnReader[] = [],
): Promise<OpenedImage> {
  checkByteLimit(original.length, limits, label);
  // First, so that a tiny file that declares a huge image is named for that, not for being short.
  const size = declaredSize(original);
  if (size) checkPixelLimits(size, limits, label);
  const file = await read(await unwrap(original, limits, label), label, ownReaders);
  // A vector image is drawn at the output's size, whatever size it declares.
  // Frames count only for a load that wants them all, so its plan checks those.
  if (file.format !== 'svg') checkPixelLimits({ ...file.image.header, frames: 1 }, limits, label);
  return file;
}
