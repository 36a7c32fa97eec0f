import { type Decoder, wrapPixels } from '@imageloader/core/engine';
import { Jimp } from 'jimp';
import { jimpReads } from './formats.js';

export const jimpDecoder: Decoder = {
  canDecode: jimpReads,
  async decode({ bytes, header }) {
    const { bitmap } = await Jimp.fromBuffer(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    return {
      frames: [{ pixels: wrapPixels(bitmap, bitmap.data), delay: 0 }],
      plays: 1,
      orientation: header.orientation,
    };
  },
};
