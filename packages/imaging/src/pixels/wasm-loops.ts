import type { Pixels } from '../image/types.js';
import { words } from './buffer.js';
import type { Taps } from './convolve.js';
import type { Instance } from './wasm-instance.js';

/** Small enough to stay in the CPU's cache between the copy in and the copy out. */
const RUN_PIXELS = 4096;

/** The weight 1, for `sumOpaqueRows`. */
const WHOLE = 16384;

/**
 * Moves pixels through the Wasm loops. Places in their memory are counted here in four-byte words.
 * A method that returns false has done nothing, because a row does not fit.
 */
export class WasmLoops {
  constructor(private readonly wasm: Instance) {}

  mapColors(data: Int32Array, table: Int32Array, byGrey: Int32Array | undefined): void {
    const { ints, mapGrey, mapChannels } = this.wasm;
    const at = table.length + (byGrey?.length ?? 0);
    ints.set(table);
    if (byGrey) ints.set(byGrey, table.length);
    for (let from = 0; from < data.length; from += RUN_PIXELS) {
      const run = data.subarray(from, from + RUN_PIXELS);
      ints.set(run, at);
      (byGrey ? mapGrey : mapChannels)(4 * at, 4 * (at + run.length));
      run.set(ints.subarray(at, at + run.length));
    }
  }

  mixRows(above: Int32Array, below: Int32Array, share: number, out: Int32Array): boolean {
    const { ints, mixRows } = this.wasm;
    const room = Math.ceil(out.length / 4) * 4;
    if (2 * room > ints.length) return false;
    ints.set(above);
    ints.set(below, room);
    mixRows(0, 4 * room, 4 * room, share);
    out.set(ints.subarray(0, out.length));
    return true;
  }

  /** `span` columns of `pixels` are read, from `left` on. */
  convolve(pixels: Pixels, left: number, span: number, across: Taps, down: Taps, result: Pixels): boolean {
    const { ints, floats, addRow, writeRow } = this.wasm;
    const { width, height } = result;
    // The sums start at 0. After them come the row that is being read or written, and then the taps.
    const rowAt = 4 * (span + 3);
    const tapsAt = rowAt + Math.max(span, width);
    const tapsEnd = tapsAt + width * (2 + across.stride);
    if (tapsEnd > ints.length) return false;
    for (let x = 0, at = tapsAt; x < width; x++) {
      const count = across.count[x]!;
      ints[at++] = 16 * (across.first[x]! - left);
      ints[at++] = count;
      for (let k = 0; k < count; k++) floats[at++] = across.weights[x * across.stride + k]!;
    }
    const source = words(pixels);
    const out = words(result);
    const rowOf = (y: number) => source.subarray(y * pixels.width + left, y * pixels.width + left + span);
    let sumOpaque = this.#opaqueSummer(rowOf, span, down, tapsEnd);
    for (let y = 0; y < height; y++) {
      if (!sumOpaque?.(y)) {
        sumOpaque = undefined;
        floats.fill(0, 0, rowAt);
        for (let k = 0; k < down.count[y]!; k++) {
          ints.set(rowOf(down.first[y]! + k), rowAt);
          addRow(4 * rowAt, 4 * (rowAt + span), 0, down.weights[y * down.stride + k]!);
        }
      }
      writeRow(4 * rowAt, 4 * (rowAt + width), 4 * tapsAt);
      out.set(ints.subarray(rowAt, rowAt + width), y * width);
    }
    return true;
  }

  /**
   * Makes the sums of each output row in turn, several times as fast as `addRow`, or returns false at transparency.
   * The rows in use are kept in a ring, in the memory from `free` on. Undefined if they do not fit.
   */
  #opaqueSummer(rowOf: (y: number) => Int32Array, span: number, down: Taps, free: number) {
    const { ints, sumOpaqueRows } = this.wasm;
    const { first, count, weights, stride } = down;
    const room = Math.ceil(span / 4) * 4;
    const tapsAt = free + stride * room;
    if (tapsAt + 3 * stride > ints.length) return undefined;
    const placeOf = (row: number) => free + (row % stride) * room;
    let next = 0;
    return (y: number) => {
      const [top, bottom] = [first[y]!, first[y]! + count[y]! - 1];
      for (next = Math.max(next, top); next <= bottom; next++) {
        // The pixels that fill up the last four must be opaque too.
        ints.fill(-1, placeOf(next) + span, placeOf(next) + room).set(rowOf(next), placeOf(next));
      }
      let at = tapsAt;
      // The running total is rounded, so that the errors of many small weights cannot add up.
      for (let row = top, k = y * stride, total = 0; row <= bottom; row += 2, k += 2) {
        const before = Math.round(total);
        total += weights[k]! * WHOLE;
        const between = Math.round(total);
        if (row < bottom) total += weights[k + 1]! * WHOLE;
        ints[at++] = 4 * placeOf(row);
        ints[at++] = 4 * placeOf(Math.min(row + 1, bottom));
        ints[at++] = ((between - before) & 0xffff) | ((Math.round(total) - between) << 16);
      }
      return sumOpaqueRows(0, 4 * room, 0, 4 * tapsAt, 4 * at) === 1;
    };
  }
}
