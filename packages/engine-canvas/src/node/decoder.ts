import { isStill, readColor } from '@imageloader/codecs/internal';
import { type Decoder, type EncodedImage, ImageLoadError, type Pixels } from '@imageloader/core/engine';
import { isFrameHeader, jpegSegments } from '@imageloader/core/internal';
import { endsInGrey, lastColor } from '../jpeg/unfinished.js';
import type { LazySkia } from './lazy-skia.js';
import { shrink } from './shrink.js';

const [PROGRESSIVE, START_OF_SCAN] = [0xc2, 0xda];

/** When such a JPEG stops early, Skia says nothing and the picture shows no grey: it only lacks detail or colour. */
function hasSeveralScans(bytes: Uint8Array): boolean {
  let channels = 0;
  for (const { type, body } of jpegSegments(bytes)) {
    if (type === PROGRESSIVE) return true;
    if (isFrameHeader(type)) channels = body.u8(5);
    if (type === START_OF_SCAN) return body.bytes[0] !== channels;
  }
  return false;
}

/** Skia applies RGB profiles as the other engines do, but no other colour tags, and the orientation of a JPEG alone. */
function skiaReads(image: EncodedImage): boolean {
  const { format, orientation } = image.header;
  if (format === 'jpeg' && hasSeveralScans(image.bytes)) return false;
  const upright = format === 'jpeg' || ((format === 'png' || format === 'webp') && orientation === 1);
  return upright && isStill(image) && ['srgb', 'profile'].includes(readColor(image).kind);
}

function mayBeUnfinished(pixels: Pixels, { header }: EncodedImage): boolean {
  if (header.format === 'jpeg') return endsInGrey(pixels, header.orientation);
  // The missing rows of a PNG are left empty.
  return header.format === 'png' && lastColor(pixels, 1).every((value) => value === 0);
}

export const canvasDecoder = (lazySkia: LazySkia): Decoder => ({
  canDecode: skiaReads,
  async decode(image, { geometry, label }) {
    const { bytes } = image;
    const skia = await lazySkia.get();
    const loaded = await skia
      ?.loadImage(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
      .catch(() => undefined);
    const pixels = skia && loaded && shrink(skia, loaded, geometry.scaled);
    // The shared codecs tell a sound file from a damaged one.
    if (!pixels || mayBeUnfinished(pixels, image))
      throw new ImageLoadError('UNSUPPORTED_FORMAT', `Skia cannot read ${label}`);
    return { frames: [{ pixels, delay: 0 }], plays: 1 };
  },
});
