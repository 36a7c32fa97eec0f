// At an eighth of its size a block is its mean, and the scans that add detail to it change nothing. They are still
// followed to their ends, so that a damaged file is refused at every size. That needs only one bit for a coefficient.
import { bitsAt, entryFor, plainScan } from './huffman.js';
import type { Layout, Scan } from './layout.js';

/** The blocks between two pauses: about a millisecond's work. */
const SLICE = 16_384;

const DAMAGED = 'its picture data is damaged or ends early';

/** The scans that a picture at an eighth of the size does not need. Colour at half resolution does need its own. */
export function detailScans({ channels, scans }: Layout): Scan[] {
  const { across, down } = channels[0]!;
  return scans.filter(({ first, parts }) => {
    const channel = first > 0 && channels[parts[0]!.channel]!;
    return channel && channel.across === across && channel.down === down;
  });
}

/** The blocks in each of those scans. */
export const detailBlocks = ({ width, height }: Layout) => Math.ceil(width / 8) * Math.ceil(height / 8);

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The bits from `first` to `last` that lie in a word. */
function bitRange(first: number, last: number): number {
  return first > 31 || last < 0 ? 0 : (-1 << Math.max(first, 0)) & (-1 >>> (31 - Math.min(last, 31)));
}

const WINDOW = 11;

/**
 * By a number of zeros to pass and the next bits of a block's zeros: how far it is to just after the next zero.
 * If the window ends first, its length, and above those four bits one more than the zeros still to pass.
 */
function moveTable(): Uint16Array {
  return new Uint16Array(16 << WINDOW).map((_, i) => {
    let left = (i >> WINDOW) + 1;
    let step = 0;
    while (left > 0 && step < WINDOW) left -= (i >> step++) & 1;
    return (left << 4) | step;
  });
}

let madeMoves: Uint16Array | undefined;

class ScanSkipper {
  bit = 0;
  /** How many more blocks have nothing new in this scan. */
  emptyBlocks = 0;

  /** `nonzero` has two numbers for each block, with a bit for each coefficient that is not zero. */
  constructor(
    private readonly scan: Scan,
    private readonly data: DataView,
    private readonly nonzero: Int32Array,
  ) {}

  /** A scan that gives its coefficients their first bits. */
  skipFirst(from: number, to: number): void {
    const { data, nonzero } = this;
    const { first, last, parts } = this.scan;
    const table = parts[0]!.ac;
    let { bit, emptyBlocks } = this;
    for (let at = 2 * from; at < 2 * to; at += 2) {
      for (let k = first; emptyBlocks === 0 && k <= last; k++) {
        const entry = entryFor(table, bitsAt(data, bit));
        const zeros = (entry >> 4) & 15;
        bit += (entry >> 8) + (entry & 15);
        if ((entry & 15) === 0 && zeros < 15) {
          emptyBlocks = ((bitsAt(data, bit) >>> 1) | (1 << 31)) >>> (31 - zeros);
          bit += zeros;
          break;
        }
        k += zeros;
        if (k > last) throw new Error(DAMAGED);
        if (entry & 15) nonzero[at + (k >> 5)]! |= 1 << k;
      }
      if (emptyBlocks > 0) emptyBlocks--;
    }
    this.bit = bit;
    this.emptyBlocks = emptyBlocks;
  }

  /** A scan that adds a bit. Its codes count zeros only, and each other coefficient on the way takes one bit. */
  skipRefining(from: number, to: number): void {
    const { data, nonzero } = this;
    const { first, last, parts } = this.scan;
    const table = parts[0]!.ac;
    madeMoves ??= moveTable();
    const moves = madeMoves;
    const lowBand = bitRange(first, last);
    const highBand = bitRange(first - 32, last - 32);
    let { bit, emptyBlocks } = this;
    for (let at = 2 * from; at < 2 * to; at += 2) {
      // A bit for each zero in the band, with that of `k` lowest.
      let high = ~nonzero[at + 1]! & highBand;
      let low = ~nonzero[at]! & lowBand;
      low = first < 32 ? (low >>> first) | (high << (32 - first)) : (high >>> (first - 32)) | 0;
      high = first < 32 ? (high >>> first) | 0 : 0;
      let k = first;
      while (emptyBlocks === 0 && k <= last) {
        const entry = entryFor(table, bitsAt(data, bit));
        let zeros = (entry >> 4) & 15;
        const size = entry & 15;
        bit += (entry >> 8) + size;
        if (size === 0 && zeros < 15) {
          emptyBlocks = ((bitsAt(data, bit) >>> 1) | (1 << 31)) >>> (31 - zeros);
          bit += zeros;
          break;
        }
        if (size > 1) throw new Error(DAMAGED);
        // Each step takes a bit, except those over the zeros and the new coefficient.
        bit -= zeros + 1;
        do {
          const move = moves[(zeros << WINDOW) | (low & ((1 << WINDOW) - 1))]!;
          const step = move & 15;
          zeros = (move >> 4) - 1;
          low = (low >>> step) | (high << (32 - step));
          high = (high >>> step) | 0;
          bit += step;
          k += step;
          if (k > last + 1 + WINDOW) throw new Error(DAMAGED);
        } while (zeros >= 0);
        nonzero[at + ((k - 1) >> 5)]! |= size << (k - 1);
      }
      if (emptyBlocks === 0) continue;
      bit += last + 1 - k - countBits(low) - countBits(high);
      emptyBlocks--;
    }
    this.bit = bit;
    this.emptyBlocks = emptyBlocks;
  }
}

/** Follows `detailScans`, and throws unless all their data is there. It pauses often, for a caller on the main thread. */
export function* skipDetail(layout: Layout): Generator<void> {
  const blocks = detailBlocks(layout);
  const nonzero: Int32Array[] = [];
  for (const scan of detailScans(layout)) {
    const { channel } = scan.parts[0]!;
    const { data, ends } = plainScan(scan.bytes);
    nonzero[channel] ??= new Int32Array(2 * blocks);
    const skipper = new ScanSkipper(scan, data, nonzero[channel]);
    const runLength = scan.restartInterval || blocks;
    for (let from = 0, to = 0; from < blocks; from = to) {
      const run = Math.floor(from / runLength);
      to = Math.min((run + 1) * runLength, (Math.floor(from / SLICE) + 1) * SLICE, blocks);
      try {
        if (scan.refines) skipper.skipRefining(from, to);
        else skipper.skipFirst(from, to);
      } catch (thrown) {
        throw thrown instanceof RangeError ? new Error(DAMAGED) : thrown;
      }
      if (skipper.bit > (ends[run] ?? -1)) throw new Error(DAMAGED);
      if (to % runLength === 0) [skipper.bit, skipper.emptyBlocks] = [ends[run]!, 0];
      if (to % SLICE === 0) yield;
    }
  }
}
