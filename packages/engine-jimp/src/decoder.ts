import { isStill } from '@imageloader/codecs/internal';
import { type Decoder, ImageLoadError, wrapPixels } from '@imageloader/core/engine';
import { bufferOver, type StoredBitmap } from './formats.js';
import { Jimp, MEDIA_TYPES } from './jimp.js';

/** A jimp image has one frame, and jimp does not recognise text, so animations and SVG go to the codecs directly. */
export const jimpDecoder: Decoder = {
  canDecode: (image) => image.header.format !== 'svg' && isStill(image),
  async decode(image, options) {
    // Shown a JPEG's EXIF block, jimp would turn the pixels by its own reading of it, before the resize.
    const shown = bufferOver(image.header.format === 'jpeg' ? image.bytes.subarray(0, 4) : image.bytes);
    const forAnyFormat = Object.fromEntries(MEDIA_TYPES.map((type) => [type, { image, options }]));
    const { bitmap } = await Jimp.fromBuffer(shown, forAnyFormat as never).catch((cause) => {
      if (!/^(Could not find MIME|Mime type )/.test(cause?.message)) throw cause;
      throw new ImageLoadError('UNSUPPORTED_FORMAT', `jimp does not recognise ${options.label}`, { cause });
    });
    const { orientation, toSrgb, sized } = bitmap as StoredBitmap;
    return {
      frames: [{ pixels: wrapPixels(bitmap, bitmap.data), delay: 0 }],
      plays: 1,
      orientation,
      toSrgb,
      sized,
    };
  },
};
