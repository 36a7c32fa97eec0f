import { type EncodeOptions, type FrameStream, firstFrame, type Pixels } from '@imageloader/core/engine';
import createEncoder, { type WebPModule } from '@jsquash/webp/codec/enc/webp_enc.js';
import wasm from '@jsquash/webp/codec/enc/webp_enc.wasm';
import { defaultOptions } from '@jsquash/webp/meta.js';
import { instantiate } from '../wasm/instantiate.js';
import { muxWebp } from './mux-webp.js';

const METHOD = { fast: 1, balanced: 4, smallest: 6 };

export async function encode(image: FrameStream, options: EncodeOptions): Promise<Uint8Array> {
  const { quality, animated, effort = 'balanced' } = options;
  const library = await instantiate<WebPModule>(createEncoder, wasm);
  const encodeStill = (pixels: Pixels, lossless = options.lossless ?? false) => {
    const file = library.encode(pixels.data as BufferSource, pixels.width, pixels.height, {
      ...defaultOptions,
      quality,
      method: METHOD[effort],
      lossless: Number(lossless),
      exact: Number(lossless),
    });
    if (!file) throw new Error('the WebP encoder ran out of memory');
    return file;
  };
  return animated ? muxWebp(image, options, encodeStill) : encodeStill(await firstFrame(image));
}
