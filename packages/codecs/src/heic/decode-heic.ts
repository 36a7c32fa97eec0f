import {
  blankPixels,
  type DecodedImage,
  type DecodeOptions,
  type EncodedImage,
} from '@imageloader/core/engine';
import type { Libheif } from 'libheif-js/libheif-wasm/libheif-bundle.mjs';
import { asStored } from '../color/read-color.js';
import { rareHeif } from '../raster/heif-variant.js';
import { still } from '../raster/pixels.js';
import { unsupported } from '../raster/refusals.js';
import { importLibheif } from './import-libheif.js';

const UNSUPPORTED_FEATURE = 4;

export async function decode(image: EncodedImage, { label }: DecodeOptions): Promise<DecodedImage> {
  // A new instance for each image, so that its memory goes with it and nothing needs releasing.
  const heif = await (await importLibheif(label))({ print() {}, printErr() {} });
  const checked = <Result extends ReturnType<Libheif['heif_context_read_from_memory']>>(result: Result) => {
    const rare = result.code?.value ? rareHeif(image.bytes, 'hvc1') : undefined;
    if (rare) throw unsupported(label, `a HEIF with ${rare}`);
    if (result.code?.value === UNSUPPORTED_FEATURE)
      throw unsupported(label, `a rare kind of HEIF (${result.message})`);
    if (result.code?.value) throw new Error(result.message);
    return result;
  };
  const context = heif.heif_context_alloc();
  checked(heif.heif_context_read_from_memory(context, image.bytes));
  const handle = checked(heif.heif_js_context_get_primary_image_handle(context));
  const { heif_colorspace_RGB: rgb } = heif.heif_colorspace;
  const { heif_chroma_interleaved_RGBA: interleaved } = heif.heif_chroma;
  const plane = checked(await heif.heif_js_decode_image2(handle, rgb, interleaved)).channels![0]!;
  const pixels = blankPixels(plane);
  for (let y = 0; y < plane.height; y++) {
    pixels.data.set(
      plane.data.subarray(y * plane.stride, y * plane.stride + plane.width * 4),
      y * plane.width * 4,
    );
  }
  // libheif has turned and cropped the picture already.
  return { ...asStored(image, still(pixels)), orientation: 1 };
}
