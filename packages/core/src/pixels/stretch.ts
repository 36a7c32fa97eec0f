import type { Pixels, Size } from '../image/types.js';
import { wholeImage } from '../plan/geometry.js';
import { blankPixels, isOpaque, words } from './buffer.js';
import { resizePixels } from './resize.js';

/** For each output position: the source position before it, and in 256ths how far it is towards the next. */
function positions(sourceLength: number, length: number): { before: Int32Array; share: Int32Array } {
  const exact = (i: number) =>
    Math.min(Math.max(((i + 0.5) * sourceLength) / length - 0.5, 0), sourceLength - 1);
  return {
    before: Int32Array.from({ length }, (_, i) => Math.floor(exact(i))),
    share: Int32Array.from({ length }, (_, i) => Math.round((exact(i) % 1) * 256)),
  };
}

/** Mixes two opaque pixels. Red and blue share one multiplication. */
function mix(a: number, b: number, share: number): number {
  const redBlue = (Math.imul(a & 0xff00ff, 256 - share) + Math.imul(b & 0xff00ff, share) + 0x800080) >> 8;
  const green = ((a & 0xff00) * (256 - share) + (b & 0xff00) * share + 0x8000) >> 8;
  return 0xff000000 | (redBlue & 0xff00ff) | (green & 0xff00);
}

function mixRows(rows: Int32Array, above: number, below: number, share: number, out: Int32Array): void {
  for (let x = 0; x < out.length; x++) out[x] = mix(rows[above + x]!, rows[below + x]!, share);
}

/** Enlarges a picture that has no fine detail, such as a blur. Linear steps do not show there, and are far quicker. */
export function stretchPixels(pixels: Pixels, size: Size): Pixels {
  if (!isOpaque(pixels)) return resizePixels(pixels, wholeImage(size));
  const { width, height } = size;
  const source = words(pixels);
  const across = positions(pixels.width, width);
  const rows = new Int32Array(width * pixels.height);
  for (let y = 0; y < pixels.height; y++) {
    for (let x = 0; x < width; x++) {
      const at = y * pixels.width + across.before[x]!;
      const share = across.share[x]!;
      rows[y * width + x] = mix(source[at]!, source[share > 0 ? at + 1 : at]!, share);
    }
  }
  const result = blankPixels(size);
  const out = words(result);
  const down = positions(pixels.height, height);
  for (let y = 0; y < height; y++) {
    const above = down.before[y]! * width;
    const share = down.share[y]!;
    mixRows(rows, above, share > 0 ? above + width : above, share, out.subarray(y * width, (y + 1) * width));
  }
  return result;
}
