import { type EncodeOptions, type FrameStream, firstFrame, type Pixels } from '@imageloader/core/engine';
import createEncoder, { type WebPModule } from '@jsquash/webp/codec/enc/webp_enc.js';
import wasm from '@jsquash/webp/codec/enc/webp_enc.wasm';
import { defaultOptions } from '@jsquash/webp/meta.js';
import { instantiate } from '../wasm/instantiate.js';
import { muxWebp } from './mux-webp.js';

export async function encode(image: FrameStream, { quality, animated }: EncodeOptions): Promise<Uint8Array> {
  const library = await instantiate<WebPModule>(createEncoder, wasm);
  const encodeStill = (pixels: Pixels) => {
    const file = library.encode(pixels.data as BufferSource, pixels.width, pixels.height, {
      ...defaultOptions,
      quality,
    });
    if (!file) throw new Error('the WebP encoder ran out of memory');
    return file;
  };
  return animated ? muxWebp(image, encodeStill) : encodeStill(await firstFrame(image));
}
