import { readColor } from '@imageloader/codecs';
import { type Decoder, ImageLoadError, wrapPixels } from '@imageloader/core/engine';
import { Jimp } from 'jimp';
import { jimpReads } from './formats.js';

export const jimpDecoder: Decoder = {
  canDecode: jimpReads,
  async decode(image, { label }) {
    const { bytes, header } = image;
    const { bitmap } = await Jimp.fromBuffer(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)).catch(
      (cause) => {
        // jimp also refuses sound files, such as those with trailing data. The shared codec tells which this is.
        throw new ImageLoadError('UNSUPPORTED_FORMAT', `jimp cannot read ${label}`, { cause });
      },
    );
    const frames = [{ pixels: wrapPixels(bitmap, bitmap.data), delay: 0 }];
    return { frames, plays: 1, orientation: header.orientation, toSrgb: readColor(image).toSrgb };
  },
};
