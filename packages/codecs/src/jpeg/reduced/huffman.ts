const QUICK_BITS = 10;

/** By the next bits of the data: a code's length times 256, plus its symbol. 0 where there is no code. */
export interface HuffmanTable {
  /** For the short codes, which are most. It fits the processor's cache. */
  readonly quick: Uint16Array;
  readonly full: Uint16Array;
}

/** `counts` has the number of codes of each length from 1 to 16. */
export function huffmanTable(counts: Uint8Array, symbols: Uint8Array): HuffmanTable {
  const [quick, full] = [QUICK_BITS, 16].map((bits) => {
    const table = new Uint16Array(1 << bits);
    for (let length = 1, at = 0, next = 0; length <= bits; length++) {
      for (let i = 0; i < counts[length - 1]!; i++, at += 1 << (bits - length)) {
        table.fill((length << 8) | symbols[next++]!, at, at + (1 << (bits - length)));
      }
    }
    return table;
  });
  return { quick: quick!, full: full! };
}

/** The 25 or more bits from `bit` on, at the top of a number. */
export const bitsAt = (data: DataView, bit: number) => data.getInt32(bit >> 3) << (bit & 7);

/** The table's entry for the code that `bits` begin with. */
export function entryFor(table: HuffmanTable, bits: number): number {
  const entry = table.quick[bits >>> (32 - QUICK_BITS)]! || table.full[bits >>> 16]!;
  if (entry === 0) throw new Error('its picture data has a code that is in no table');
  return entry;
}

/** The signed number in the first `size` of `bits`, from 1 to 15. */
export function signed(bits: number, size: number): number {
  return (bits >>> (32 - size)) - (~(bits >> 31) & ((1 << size) - 1));
}

/**
 * Copies a scan without its markers and stuffed bytes, so that reading needs no test for them. `ends` has the bit
 * at which each run between restart markers ends.
 */
export function plainScan(scan: Uint8Array): { data: DataView; ends: number[] } {
  const plain = new Uint8Array(scan.length + 4);
  plain.set(scan);
  const ends: number[] = [];
  let length = 0;
  for (let from = 0; from < scan.length; ) {
    let at = scan.indexOf(0xff, from);
    if (at < 0) at = scan.length;
    // Any number of 0xff may come before a marker.
    const marker = scan[at + 1] ?? 0xff;
    const end = marker === 0 ? at + 1 : at;
    plain.copyWithin(length, from, end);
    length += end - from;
    from = at + (marker === 0xff ? 1 : 2);
    if (marker === 0 || marker === 0xff) continue;
    if (marker !== 0xd0 + (ends.length % 8)) throw new Error('its picture data has a marker out of place');
    ends.push(length * 8);
  }
  ends.push(length * 8);
  return { data: new DataView(plain.buffer), ends };
}
