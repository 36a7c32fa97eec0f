import { inflateSync } from 'node:zlib';
import { readColor } from '@imageloader/codecs/internal';
import { type Decoder, type EncodedImage, ImageLoadError, wrapPixels } from '@imageloader/core/engine';
import { pngChunks, Reader } from '@imageloader/core/internal';
import { Jimp } from 'jimp';
import { jimpReads } from './formats.js';

/** By PNG colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];

/** jimp does not notice missing rows, and fills them from memory that was never cleared. */
function checkRows(bytes: Uint8Array): void {
  const file = new Reader(bytes);
  const rowBytes = 1 + Math.ceil((file.u32(16) * file.u8(24) * CHANNELS[file.u8(25)]!) / 8);
  const maxOutputLength = file.u32(20) * rowBytes;
  const parts = [...pngChunks(bytes)].flatMap(({ type, body }) => (type === 'IDAT' ? [body.bytes] : []));
  if (inflateSync(Buffer.concat(parts), { maxOutputLength }).length < maxOutputLength)
    throw new Error('rows are missing');
}

async function read({ bytes }: EncodedImage) {
  checkRows(bytes);
  const { bitmap } = await Jimp.fromBuffer(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  return wrapPixels(bitmap, bitmap.data);
}

export const jimpDecoder: Decoder = {
  canDecode: jimpReads,
  async decode(image, { label }) {
    const pixels = await read(image).catch((cause) => {
      // jimp also refuses sound files, such as those with trailing data. The shared codec tells which this is.
      throw new ImageLoadError('UNSUPPORTED_FORMAT', `jimp cannot read ${label}`, { cause });
    });
    const { orientation } = image.header;
    return { frames: [{ pixels, delay: 0 }], plays: 1, orientation, toSrgb: readColor(image).toSrgb };
  },
};
