import type { Geometry, Pixels, Rect, Size } from '../image/types.js';

/** Transparent black pixels. */
export function blankPixels({ width, height }: Size): Pixels {
  return { width, height, data: new Uint8ClampedArray(width * height * 4) };
}

/** Views RGBA bytes as pixels. They are copied only if they do not start on a four-byte boundary. */
export function wrapPixels({ width, height }: Size, bytes: Uint8Array | Uint8ClampedArray): Pixels {
  const data =
    bytes.byteOffset % 4 === 0
      ? new Uint8ClampedArray(bytes.buffer, bytes.byteOffset, bytes.byteLength)
      : new Uint8ClampedArray(bytes);
  return { width, height, data };
}

/** The same pixels in new memory. */
export function copyPixels({ width, height, data }: Pixels): Pixels {
  return { width, height, data: new Uint8ClampedArray(data) };
}

/** One number a pixel, as 0xAABBGGRR: every platform that runs this is little-endian. */
export function words({ data }: Pixels): Int32Array {
  return new Int32Array(data.buffer, data.byteOffset, data.length / 4);
}

/** Whether no pixel is transparent, even in part. */
export function isOpaque(pixels: Pixels): boolean {
  const source = words(pixels);
  for (let i = 0; i < source.length; i++) if (source[i]! >>> 24 !== 255) return false;
  return true;
}

export function sameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

/** Returns `pixels` itself when `rect` is all of it. */
export function cropPixels(pixels: Pixels, rect: Rect): Pixels {
  if (sameSize(pixels, rect)) return pixels;
  const result = blankPixels(rect);
  for (let y = 0; y < rect.height; y++) {
    const from = ((rect.y + y) * pixels.width + rect.x) * 4;
    result.data.set(pixels.data.subarray(from, from + rect.width * 4), y * rect.width * 4);
  }
  return result;
}

/** Keeps all of an image, at this size. */
export function wholeImage({ width, height }: Size): Geometry {
  return { scaled: { width, height }, crop: { x: 0, y: 0, width, height } };
}
