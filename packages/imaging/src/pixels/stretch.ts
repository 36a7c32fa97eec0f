import type { Pixels, Size } from '../image/types.js';
import { blankPixels, isOpaque, wholeImage, words } from './buffer.js';
import { resizePixels } from './resize.js';
import { wasmLoops } from './wasm-loader.js';

/** For each output position, the source position under it, in 256ths of a pixel. */
function positions(sourceLength: number, length: number): Int32Array {
  const result = new Int32Array(length);
  for (let i = 0; i < length; i++) {
    const exact = ((i + 0.5) * sourceLength) / length - 0.5;
    result[i] = Math.round(Math.min(Math.max(exact, 0), sourceLength - 1) * 256);
  }
  return result;
}

/** Goes `share` 256ths of the way from one opaque pixel to another. Red and blue share one multiplication. */
function mix(a: number, b: number, share: number): number {
  const redBlue = a & 0xff00ff;
  const green = a & 0xff00;
  return (
    0xff000000 |
    ((redBlue + ((Math.imul((b & 0xff00ff) - redBlue, share) + 0x800080) >> 8)) & 0xff00ff) |
    ((green + ((Math.imul((b & 0xff00) - green, share) + 0x8000) >> 8)) & 0xff00)
  );
}

function stretchRow(row: Int32Array, across: Int32Array, out: Int32Array): void {
  for (let x = 0; x < out.length; x++) {
    const at = across[x]!;
    out[x] = mix(row[at >> 8]!, row[(at + 255) >> 8]!, at & 255);
  }
}

function mixRows(above: Int32Array, below: Int32Array, share: number, out: Int32Array): void {
  if (wasmLoops()?.mixRows(above, below, share, out)) return;
  for (let x = 0; x < out.length; x++) out[x] = mix(above[x]!, below[x]!, share);
}

const rowOf = (pixels: Pixels, y: number) => words(pixels).subarray(y * pixels.width, (y + 1) * pixels.width);

/** Enlarges a picture that has no fine detail, such as a blur. Linear steps do not show there, and are far quicker. */
export function stretchPixels(pixels: Pixels, size: Size): Pixels {
  return isOpaque(pixels) ? stretchInto(blankPixels(size), pixels) : resizePixels(pixels, wholeImage(size));
}

/** Writes every pixel of `result`, from opaque `pixels`. */
export function stretchInto(result: Pixels, pixels: Pixels): Pixels {
  const across = positions(pixels.width, result.width);
  let above = new Int32Array(result.width);
  let below = new Int32Array(result.width);
  // The source row that is in `below`.
  let held = -1;
  for (const [y, at] of positions(pixels.height, result.height).entries()) {
    while (held <= at >> 8) {
      [above, below] = [below, above];
      stretchRow(rowOf(pixels, Math.min(++held, pixels.height - 1)), across, below);
    }
    mixRows(above, below, at & 255, rowOf(result, y));
  }
  return result;
}
