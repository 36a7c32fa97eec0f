const QUICK_BITS = 9;

/** By the next bits of the data: a code's length times 256, plus its symbol. 0 where there is no code. */
export interface HuffmanTable {
  /** For the short codes, which are most. It fits the processor's cache. */
  readonly quick: Uint16Array;
  readonly full: Uint16Array;
}

/** `counts` has the number of codes of each length from 1 to 16. */
export function huffmanTable(counts: Uint8Array, symbols: Uint8Array): HuffmanTable {
  const full = new Uint16Array(1 << 16);
  for (let length = 1, at = 0, next = 0; length <= 16; length++) {
    for (let i = 0; i < counts[length - 1]!; i++, at += 1 << (16 - length)) {
      full.fill((length << 8) | symbols[next++]!, at, at + (1 << (16 - length)));
    }
  }
  const quick = Uint16Array.from({ length: 1 << QUICK_BITS }, (_, bits) => {
    const entry = full[bits << (16 - QUICK_BITS)]!;
    return entry >> 8 <= QUICK_BITS ? entry : 0;
  });
  return { quick, full };
}

/** Reads the blocks of one scan. It throws at anything but sound data. */
export class ScanReader {
  readonly #data: DataView;
  /** The bit at which each run between restart markers ends. */
  readonly #ends: number[] = [];
  #run = 0;
  #bit = 0;

  /** Copies the scan without its markers and stuffed bytes, so that reading needs no test for them. */
  constructor(scan: Uint8Array) {
    const plain = new Uint8Array(scan.length + 4);
    let length = 0;
    for (let from = 0; ; ) {
      const at = scan.indexOf(0xff, from);
      if (at < 0) throw new Error('the scan has no end');
      const marker = scan[at + 1];
      const end = marker === 0 ? at + 1 : at;
      plain.set(scan.subarray(from, end), length);
      length += end - from;
      from = at + 2;
      if (marker === 0) continue;
      const restart = 0xd0 + (this.#ends.length % 8);
      this.#ends.push(length * 8);
      if (marker === 0xd9) break;
      if (marker !== restart) throw new Error('an unexpected marker');
    }
    this.#data = new DataView(plain.buffer);
  }

  /** Moves on to the next run, once the data read is seen to have filled this one. */
  endRun(): void {
    const end = this.#ends[this.#run++] ?? -1;
    if (this.#bit > end || this.#bit < end - 16) throw new Error('the data and the picture end apart');
    this.#bit = end;
  }

  /** Writes each coefficient whose `slots` entry, in zigzag order, is not -1 to that place in `out`. The first is a difference. */
  readBlock(dc: HuffmanTable, ac: HuffmanTable, slots: Int8Array, out: Int32Array): void {
    const data = this.#data;
    let bit = this.#bit;
    for (let k = 0, table = dc; k < 64; k++, table = ac) {
      const next = data.getInt32(bit >> 3) << (bit & 7);
      const entry = table.quick[next >>> (32 - QUICK_BITS)]! || table.full[next >>> 16]!;
      if (entry === 0) throw new Error('a code that is in no table');
      bit += entry >> 8;
      if (k > 0 && (entry & 255) === 0) break;
      const size = entry & 15;
      k += (entry >> 4) & 15;
      if (k > 63) throw new Error('a block that is too long');
      const slot = slots[k]!;
      if (size > 0 && slot >= 0) {
        const value = (data.getInt32(bit >> 3) << (bit & 7)) >>> (32 - size);
        out[slot] = value >> (size - 1) ? value : value - (1 << size) + 1;
      }
      bit += size;
    }
    this.#bit = bit;
  }
}
