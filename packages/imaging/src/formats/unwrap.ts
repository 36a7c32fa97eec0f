import { ImageLoadError, toImageLoadError } from '../errors/image-load-error.js';
import type { Limits } from '../image/types.js';
import { withoutDefects } from './jpeg-defects.js';
import { withEndMarker } from './samsung.js';
import { withMainPageFirst } from './tiff.js';

/** Takes off what no decoder expects: gzip, as in an `.svgz`, up to `limits.maxBytes`, the quirks of phones' JPEGs, and a TIFF's leading thumbnail. */
export async function unwrap(bytes: Uint8Array, limits: Limits, label: string): Promise<Uint8Array> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return withMainPageFirst(withoutDefects(withEndMarker(bytes)));
  const parts: BlobPart[] = [];
  let size = 0;
  try {
    const reader = new Blob([bytes as BlobPart])
      .stream()
      .pipeThrough(new DecompressionStream('gzip'))
      .getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      size += part.value.length;
      if (size > limits.maxBytes) {
        await reader.cancel();
        const message = `${label} inflates to more than limits.maxBytes (${limits.maxBytes} bytes)`;
        throw new ImageLoadError('LIMIT_EXCEEDED', message);
      }
      parts.push(part.value);
    }
  } catch (thrown) {
    throw toImageLoadError(thrown, 'CORRUPT_IMAGE', `${label} is a gzip file that is cut short or damaged`);
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}
