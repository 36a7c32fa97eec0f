import type { DecodedImage, EncodedImage, Pixels } from '@imageloader/core/engine';
import { cropPixels, primaryProperties, Reader } from '@imageloader/core/internal';
import createDecoder, { type AVIFModule } from '@jsquash/avif/codec/dec/avif_dec.js';
import wasm from '@jsquash/avif/codec/dec/avif_dec.wasm';
import { asStored } from '../color/read-color.js';
import { pixelsOf, still } from '../raster/pixels.js';
import { storedSize } from '../raster/stored-size.js';
import { instantiate } from '../wasm/instantiate.js';
import { withStrictProperties } from './strict-properties.js';

/** A sequence gives its first frame. */
export async function decode(image: EncodedImage): Promise<DecodedImage> {
  const library = await instantiate<AVIFModule>(createDecoder, wasm);
  const read = (bytes: Uint8Array) => library.decode(bytes as BufferSource, 8);
  const pixels = pixelsOf(read(image.bytes) ?? read(withStrictProperties(image.bytes)));
  return asStored(image, still(cleanAperture(pixels, image)));
}

/** Applies the file's crop, which is given as a size and an offset from the centre. */
function cleanAperture(pixels: Pixels, { bytes, header }: EncodedImage): Pixels {
  const crop = primaryProperties(new Reader(bytes)).find(({ type }) => type === 'clap')?.body;
  const { width, height } = storedSize(header);
  if (!crop || width > pixels.width || height > pixels.height) return pixels;
  const start = (spare: number, at: number) =>
    Math.min(Math.max(Math.round(spare / 2 + (crop.u32(at) | 0) / crop.u32(at + 4)) || 0, 0), spare);
  return cropPixels(pixels, {
    width,
    height,
    x: start(pixels.width - width, 16),
    y: start(pixels.height - height, 24),
  });
}
