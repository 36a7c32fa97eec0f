import { isStill, readColor } from '@imageloader/codecs';
import { type Decoder, type EncodedImage, ImageLoadError, type Pixels } from '@imageloader/core/engine';
import { loadImage } from '@napi-rs/canvas';
import { shrink } from './resize.js';

/** Skia applies RGB profiles as the other engines do, but no other colour tags, and the orientation of a JPEG alone. */
function skiaReads(image: EncodedImage): boolean {
  const { format, orientation } = image.header;
  const upright = format === 'jpeg' || ((format === 'png' || format === 'webp') && orientation === 1);
  return upright && isStill(image) && ['srgb', 'profile'].includes(readColor(image).kind);
}

/**
 * Skia reports no missing data. It leaves the rest of a JPEG mid-grey and the rest of a PNG empty,
 * which shows in the corner that was stored last.
 */
function mayBeUnfinished({ width, height, data }: Pixels, { header }: EncodedImage): boolean {
  const corners = [width * height - 1, width * (height - 1), 0, width - 1];
  const corner = corners[(header.orientation - 1) % 4]! * 4;
  const color = [...data.subarray(corner, corner + 3)];
  if (header.format !== 'jpeg') return header.format === 'png' && color.every((value) => value === 0);
  // A profile can move the grey.
  return Math.max(...color) - Math.min(...color) <= 2 && color[0]! >= 126 && color[0]! <= 148;
}

export const canvasDecoder: Decoder = {
  canDecode: skiaReads,
  async decode(image, { geometry, label }) {
    const { bytes } = image;
    const loaded = await loadImage(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)).catch(
      () => undefined,
    );
    const pixels = loaded && shrink(loaded, geometry.scaled);
    // The shared codecs tell a sound file from a damaged one.
    if (!pixels || mayBeUnfinished(pixels, image))
      throw new ImageLoadError('UNSUPPORTED_FORMAT', `Skia cannot read ${label}`);
    return { frames: [{ pixels, delay: 0 }], plays: 1 };
  },
};
