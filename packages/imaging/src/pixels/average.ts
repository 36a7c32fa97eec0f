import type { Pixels, Size } from '../image/types.js';
import { blankPixels, isOpaque, words } from './buffer.js';

/** Red and blue are summed in the two halves of one number, which holds this many rows. */
const MAX_BLOCK = 120;

/** Blocks end on whole pixels, which a small image would show. */
const MIN_PIXELS = 250_000;

function addRow(source: Int32Array, from: number, redBlue: Int32Array, green: Int32Array): void {
  for (let x = 0; x < green.length; x++) {
    const pixel = source[from + x]!;
    redBlue[x]! += pixel & 0xff00ff;
    green[x]! += pixel & 0xff00;
  }
}

/**
 * Averages whole blocks, as far as leaves each side at least as long as `least`. It is many times as
 * quick as a real resize, which then has few pixels left to read. Returns `pixels` itself if there is
 * nothing to gain, or if it has transparency.
 */
export function averageDown(pixels: Pixels, least: Size): Pixels {
  const lengthOf = (side: 'width' | 'height') =>
    Math.ceil(pixels[side] / Math.min(Math.max(Math.floor(pixels[side] / least[side]), 1), MAX_BLOCK));
  const size = { width: lengthOf('width'), height: lengthOf('height') };
  const pays = pixels.width * pixels.height >= Math.max(size.width * size.height * 3, MIN_PIXELS);
  if (!pays || !isOpaque(pixels)) return pixels;

  const result = blankPixels(size);
  const source = words(pixels);
  const redBlue = new Int32Array(pixels.width);
  const green = new Int32Array(pixels.width);
  const edgeOf = (i: number, side: 'width' | 'height') => Math.round((i * pixels[side]) / size[side]);
  const columns = Int32Array.from({ length: size.width + 1 }, (_, x) => edgeOf(x, 'width'));
  for (let y = 0; y < size.height; y++) {
    const [top, bottom] = [edgeOf(y, 'height'), edgeOf(y + 1, 'height')];
    redBlue.fill(0);
    green.fill(0);
    for (let row = top; row < bottom; row++) addRow(source, row * pixels.width, redBlue, green);
    writeRow(redBlue, green, columns, bottom - top, result.data, y * size.width * 4);
  }
  return result;
}

function writeRow(
  redBlue: Int32Array,
  green: Int32Array,
  columns: Int32Array,
  rows: number,
  out: Uint8ClampedArray,
  to: number,
): void {
  for (let x = 1; x < columns.length; x++, to += 4) {
    let r = 0;
    let g = 0;
    let b = 0;
    for (let column = columns[x - 1]!; column < columns[x]!; column++) {
      r += redBlue[column]! & 0xffff;
      g += green[column]! >> 8;
      b += redBlue[column]! >> 16;
    }
    const count = rows * (columns[x]! - columns[x - 1]!);
    out[to] = r / count;
    out[to + 1] = g / count;
    out[to + 2] = b / count;
    out[to + 3] = 255;
  }
}
