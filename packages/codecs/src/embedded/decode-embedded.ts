import { type DecodedImage, type DecodeOptions, inspect, type Size } from '@imageloader/core/engine';
import { sameSize } from '@imageloader/core/internal';
import { loadCode } from '../platform/load-code.js';
import { checkPart } from '../raster/refusals.js';
import { storedSize } from '../raster/stored-size.js';

/** Decodes the PNG or JPEG file that an icon, a BMP or an old TIFF can wrap. With `size`, it must be that large. */
export async function decodeEmbedded(
  bytes: Uint8Array,
  options: DecodeOptions,
  size?: Size,
): Promise<DecodedImage> {
  const header = inspect(bytes, options.label);
  checkPart(header, options);
  if (size && !sameSize(size, storedSize(header))) throw new Error('it wraps a picture of another size');
  if (header.format !== 'png' && header.format !== 'jpeg')
    throw new Error('it wraps neither a PNG nor a JPEG');
  const { decode } = await (header.format === 'png'
    ? loadCode(() => import('../png/decode-png.js'))
    : loadCode(() => import('../jpeg/decode-jpeg.js')));
  return decode(
    { bytes, header: { ...header, ...storedSize(header), orientation: 1 } },
    { ...options, animated: false },
  );
}
