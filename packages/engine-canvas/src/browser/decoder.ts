import { decoders } from '@imageloader/codecs';
import {
  type DecodedImage,
  type DecodeOptions,
  type Decoder,
  type EncodedImage,
  type Frame,
  ImageLoadError,
} from '@imageloader/core/engine';
import { endsInGrey } from '../jpeg/unfinished.js';
import type { Workers } from './threads/workers.js';

/** The browser's own decoders. What they refuse goes on to the portable ones. */
export function browserDecoder(workers: Workers, forDisplay: boolean): Decoder {
  return {
    // Browsers differ on the orientation of a PNG or a WebP, and pick an icon's entry by themselves.
    canDecode: ({ header: { format, orientation } }) =>
      /^(jpeg|avif|heic)$/.test(format) || (/^(png|gif|webp|bmp)$/.test(format) && orientation === 1),
    async decode(image, options) {
      const { geometry, animated, label } = options;
      const decoded = await workers.run('decode', { image, scaled: geometry.scaled, animated, forDisplay });
      if (decoded) return image.header.format === 'jpeg' ? checkedJpeg(decoded, image, options) : decoded;
      throw new ImageLoadError('UNSUPPORTED_FORMAT', `this browser cannot decode ${label}`);
    },
  };
}

/** Has the portable decoder, which throws on missing data, confirm a picture that ends in grey. */
async function checkedJpeg(
  decoded: DecodedImage,
  image: EncodedImage,
  options: DecodeOptions,
): Promise<DecodedImage> {
  if (!endsInGrey((decoded.frames as Frame[])[0]!.pixels, 1)) return decoded;
  await decoders
    .find((decoder) => decoder.canDecode(image))!
    .decode(image, options)
    .catch((thrown) => {
      // An error with a code says that it could not look, as under a policy that forbids Wasm.
      if (!(thrown instanceof ImageLoadError)) throw thrown;
    });
  return decoded;
}
