import { bitsAt, entryFor, type HuffmanTable, plainScan, signed } from './huffman.js';
import type { Scan } from './layout.js';
import type { Strip } from './strip.js';

interface Part {
  readonly strip: Strip;
  readonly dc: HuffmanTable;
  readonly ac: HuffmanTable;
  /** The last block's mean, which the next one's is a difference from. */
  mean: number;
}

const ENDS_EARLY = 'its picture data ends early';

/** Reads one scan into the strips of its channels, a row of units at a time. It throws at unsound data. */
export class ScanReader {
  readonly #parts: Part[];
  readonly #data: DataView;
  readonly #ends: number[];
  #run = 0;
  #bit = 0;
  #units = 0;
  /** How many more blocks have nothing new in this scan. */
  #emptyBlocks = 0;

  constructor(
    private readonly scan: Scan,
    strips: readonly Strip[],
  ) {
    this.#parts = scan.parts.map(({ channel, dc, ac }) => ({ strip: strips[channel]!, dc, ac, mean: 0 }));
    ({ data: this.#data, ends: this.#ends } = plainScan(scan.bytes));
  }

  readRow(row: number): void {
    try {
      if (this.#parts.length > 1) this.#readUnits();
      else this.#readBlocks(this.#parts[0]!, row);
    } catch (thrown) {
      throw thrown instanceof RangeError ? new Error(ENDS_EARLY) : thrown;
    }
    this.#checkRun();
  }

  #readUnits(): void {
    const parts = this.#parts;
    for (let unit = 0; unit < parts[0]!.strip.units; unit++) {
      this.#beginUnit();
      for (let i = 0; i < parts.length; i++) {
        const part = parts[i]!;
        const { across, down, units, stride } = part.strip;
        for (let y = 0; y < down; y++) {
          for (let x = 0; x < across; x++) this.#readBlock(part, ((y * units + unit) * across + x) * stride);
        }
      }
    }
  }

  /** In a scan of one channel each block is a unit, and those outside the picture are left out. */
  #readBlocks(part: Part, row: number): void {
    const { across, down, units, stride, blocks } = part.strip;
    for (let y = 0; y < down && row * down + y < blocks.height; y++) {
      for (let x = 0; x < blocks.width; x++) {
        this.#beginUnit();
        this.#readBlock(part, (y * units * across + x) * stride);
      }
    }
  }

  #checkRun(): void {
    if (this.#bit > (this.#ends[this.#run] ?? -1)) throw new Error(ENDS_EARLY);
  }

  #beginUnit(): void {
    const { restartInterval } = this.scan;
    if (restartInterval === 0 || this.#units++ < restartInterval) return;
    this.#checkRun();
    this.#bit = this.#ends[this.#run++]!;
    this.#units = 1;
    this.#emptyBlocks = 0;
    for (const part of this.#parts) part.mean = 0;
  }

  #readBlock(part: Part, at: number): void {
    const { first, last, refines, shift } = this.scan;
    const out = part.strip.coefficients;
    if (first > 0) {
      if (refines) this.#refineBand(part.ac, out, at);
      else this.#readBand(part.ac, out, at);
    } else if (refines) out[at]! |= this.#take(1) << shift;
    else {
      const entry = entryFor(part.dc, bitsAt(this.#data, this.#bit));
      const size = entry & 15;
      this.#bit += entry >> 8;
      if (size > 0) part.mean += signed(bitsAt(this.#data, this.#bit), size);
      this.#bit += size;
      out[at] = part.mean << shift;
      if (last > 0) this.#readDetail(part.ac, out, at, part.strip.stride);
    }
  }

  #take(count: number): number {
    const bits = count > 0 ? bitsAt(this.#data, this.#bit) >>> (32 - count) : 0;
    this.#bit += count;
    return bits;
  }

  /** The rest of a baseline block, of which only the first `kept` coefficients are wanted. */
  #readDetail(table: HuffmanTable, out: Int16Array, at: number, kept: number): void {
    const data = this.#data;
    let bit = this.#bit;
    for (let k = 1; k < 64; k++) {
      const entry = entryFor(table, bitsAt(data, bit));
      const size = entry & 15;
      bit += (entry >> 8) + size;
      if (size === 0 && (entry & 255) !== 0xf0) break;
      k += (entry >> 4) & 15;
      if (k < kept && size > 0) out[at + k] = signed(bitsAt(data, bit - size), size);
    }
    this.#bit = bit;
  }

  #readBand(table: HuffmanTable, out: Int16Array, at: number): void {
    const { first, last, shift } = this.scan;
    for (let k = first; this.#emptyBlocks === 0; k++) {
      if (k > last) return;
      const entry = entryFor(table, bitsAt(this.#data, this.#bit));
      const zeros = (entry >> 4) & 15;
      const size = entry & 15;
      this.#bit += entry >> 8;
      k += zeros;
      if (size > 0) {
        if (k > 63) k = 63;
        out[at + k] = signed(bitsAt(this.#data, this.#bit), size) << shift;
        this.#bit += size;
        if (k > out[at + 64]!) out[at + 64] = k;
      } else if (zeros < 15) this.#emptyBlocks = (1 << zeros) + this.#take(zeros);
    }
    this.#emptyBlocks--;
  }

  #refineBand(table: HuffmanTable, out: Int16Array, at: number): void {
    const { first, last, shift } = this.scan;
    let k = first;
    for (; this.#emptyBlocks === 0; k++) {
      if (k > last) return;
      const entry = entryFor(table, bitsAt(this.#data, this.#bit));
      const zeros = (entry >> 4) & 15;
      const size = entry & 15;
      this.#bit += entry >> 8;
      if (size > 1) throw new Error('its picture data has a code that does not fit its scan');
      if (size === 0 && zeros < 15) {
        this.#emptyBlocks = (1 << zeros) + this.#take(zeros);
        break;
      }
      const value = size && (this.#take(1) * 2 - 1) << shift;
      k = Math.min(this.#correct(out, at, k, last, zeros), 63);
      if (value === 0) continue;
      out[at + k] = value;
      if (k > out[at + 64]!) out[at + 64] = k;
    }
    this.#correct(out, at, k, Math.min(last, out[at + 64]!), 64);
    this.#emptyBlocks--;
  }

  /** Passes `zeros` coefficients that are zero, and gives each other one its next bit. Returns the next zero's place. */
  #correct(out: Int16Array, at: number, from: number, last: number, zeros: number): number {
    const { shift } = this.scan;
    const data = this.#data;
    let bit = this.#bit;
    let k = from;
    for (; k <= last; k++) {
      const value = out[at + k]!;
      if (value !== 0) out[at + k] = value + ((value >> 31) | 1) * ((bitsAt(data, bit++) >>> 31) << shift);
      else if (zeros-- === 0) break;
    }
    this.#bit = bit;
    return k;
  }
}
