import type { DecodedImage, DecodeOptions, EncodedImage, Pixels } from '@imageloader/core/engine';
import createDecoder, { type MozJPEGModule } from '@jsquash/jpeg/codec/dec/mozjpeg_dec.js';
import wasm from '@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm';
import { asStored, readColor } from '../color/read-color.js';
import { loadCode } from '../platform/load-code.js';
import { pixelsOf, still } from '../raster/pixels.js';
import { unsupported } from '../raster/refusals.js';
import { instantiate } from '../wasm/instantiate.js';
import { decodeReduced } from './reduced/decode-reduced.js';
import { rareJpeg } from './variant.js';

export async function decode(image: EncodedImage, options: DecodeOptions): Promise<DecodedImage> {
  const rare = rareJpeg(image.bytes);
  if (rare) throw unsupported(options.label, rare);
  if (readColor(image).kind.startsWith('cmyk')) {
    const { decodeCmyk } = await loadCode(() => import('./decode-cmyk.js'));
    return asStored(image, still(await decodeCmyk(image, options)));
  }
  const { bytes, header } = image;
  const { scaled } = options.geometry;
  const scale = Math.max(scaled.width / header.width, scaled.height / header.height);
  return asStored(image, still(decodeReduced(bytes, scale) ?? (await decodeRgb(bytes, options.label))));
}

async function decodeRgb(bytes: Uint8Array, label: string): Promise<Pixels> {
  let complaint = '';
  const library = await instantiate<MozJPEGModule>(createDecoder, wasm, (line) => {
    complaint = line;
  });
  let decoded: Pixels | null = null;
  try {
    decoded = library.decode(bytes as BufferSource, false);
  } catch (cause) {
    if (/unsupported|not implemented/i.test(complaint))
      throw unsupported(label, `a rare kind of JPEG (${complaint})`);
    throw new Error(complaint || 'its picture data is damaged', { cause });
  }
  // libjpeg fills in grey where the data runs out, and only warns.
  if (/premature end|found marker|bad huffman code/i.test(complaint)) throw new Error(complaint);
  return pixelsOf(decoded);
}
