import type { Size } from '@imageloader/core/engine';
import UTIF from 'utif2';

const [PASS, HORIZONTAL] = [10, 11];
const LONGEST_CODE = 13;

/** Keys each code by its bits behind a leading 1, which keeps its length. */
const codeTable = (codes: Record<string, number>) =>
  new Map(Object.entries(codes).map(([bits, value]) => [Number.parseInt(`1${bits}`, 2), value]));

// Only UTIF's tables are used: its own decoder takes quadratic time on damaged data.
const tables = UTIF.decode as unknown as { _lens: Record<string, number>[]; _dmap: Record<string, number> };
const RUNS = tables._lens.map(codeTable);
const MODES = codeTable({ ...tables._dmap, '0001': PASS, '001': HORIZONTAL });

class Bits {
  at = 0;

  constructor(private readonly data: Uint8Array) {}

  next(): number {
    const byte = this.data[this.at >> 3];
    if (byte === undefined) throw new Error('its fax data ends early');
    return (byte >> (7 - (this.at++ & 7))) & 1;
  }

  code(table: Map<number, number>): number {
    for (let key = 1; key < 1 << LONGEST_CODE; ) {
      key = (key << 1) | this.next();
      const value = table.get(key);
      if (value !== undefined) return value;
    }
    throw new Error('its fax data is damaged');
  }

  run(color: number): number {
    for (let length = 0; ; ) {
      const part = this.code(RUNS[color]!);
      length += part;
      if (part < 64) return length;
    }
  }

  /** Passes an end-of-line code with its padding, if one is next. */
  skipEndOfLine(): void {
    const start = this.at;
    while (!this.next());
    if (this.at - start < 12) this.at = start;
  }
}

/** Expands CCITT data to rows of bits. `compression` is 2 for plain runs, 3 for Group 3 and 4 for Group 4. */
export function expandFax(
  data: Uint8Array,
  { width, height }: Size,
  compression: number,
  mixed: boolean,
): Uint8Array {
  const bits = new Bits(data);
  const stride = Math.ceil(width / 8);
  const output = new Uint8Array(stride * height);
  // A row is the list of positions where its colour changes, starting from white.
  let changes: number[] = [];
  for (let y = 0; y < height; y++) {
    if (compression === 2) bits.at = Math.ceil(bits.at / 8) * 8;
    if (compression === 3) bits.skipEndOfLine();
    const relative = compression === 4 || (compression === 3 && mixed && !bits.next());
    changes = relative ? relativeRow(bits, changes, width) : plainRow(bits, width);
    for (let i = 0; i < changes.length; i += 2) {
      const end = Math.min(changes[i + 1] ?? width, width);
      for (let x = changes[i]!; x < end; x++) output[y * stride + (x >> 3)]! |= 128 >> (x & 7);
    }
  }
  return output;
}

function plainRow(bits: Bits, width: number): number[] {
  const changes: number[] = [];
  for (let x = 0; x < width; changes.push(x)) x += bits.run(changes.length & 1);
  return changes;
}

function relativeRow(bits: Bits, above: number[], width: number): number[] {
  const changes: number[] = [];
  for (let x = -1, passed = 0; x < width; ) {
    const color = changes.length & 1;
    while (above[passed]! <= x) passed++;
    // The next change above that goes to the other colour.
    const reference = passed + ((passed & 1) ^ color);
    const mode = bits.code(MODES);
    if (mode === PASS) x = above[reference + 1] ?? width;
    else if (mode === HORIZONTAL) {
      const middle = Math.max(x, 0) + bits.run(color);
      x = middle + bits.run(1 - color);
      changes.push(middle, x);
    } else {
      x = Math.max(Math.min(above[reference] ?? width, width) + mode, x, 0);
      changes.push(x);
    }
  }
  return changes;
}
