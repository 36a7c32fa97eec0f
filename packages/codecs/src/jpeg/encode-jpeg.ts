import { type EncodeOptions, type FrameStream, firstFrame } from '@imageloader/core/engine';
import createEncoder, { type MozJPEGModule } from '@jsquash/jpeg/codec/enc/mozjpeg_enc.js';
import wasm from '@jsquash/jpeg/codec/enc/mozjpeg_enc.wasm';
import { defaultOptions } from '@jsquash/jpeg/meta.js';
import { instantiate } from '../wasm/instantiate.js';

/** The tables of the JPEG standard, so that a quality means what it does on the other engines. */
const STANDARD_TABLES = 0;

export async function encode(image: FrameStream, { quality }: EncodeOptions): Promise<Uint8Array> {
  const pixels = await firstFrame(image);
  const library = await instantiate<MozJPEGModule>(createEncoder, wasm);
  const settings = { ...defaultOptions, quality, progressive: false, quant_table: STANDARD_TABLES };
  return library.encode(pixels.data as BufferSource, pixels.width, pixels.height, settings);
}
