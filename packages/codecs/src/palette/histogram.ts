/** The time to choose a palette grows with the entries. */
const MAX_ENTRIES = 8192;
const TABLE_BITS = 15;
/** This many equal pixels in a row are a background or a fill, which is never merged with its neighbours. */
const FLAT_RUN = 16;
const MAX_FLAT = 1024;

/** The colours of a picture. Where there are too many, near ones share an entry. */
export interface Histogram {
  /** Each entry's mean red, green, blue and alpha. */
  readonly means: Float64Array;
  /** Each entry's pixels. */
  readonly counts: Uint32Array;
  /** Those of them that are in long runs. */
  readonly inRuns: Uint32Array;
  /** Each pixel's entry. */
  readonly entries: Uint16Array;
  /** Whether no entry is of several colours. */
  readonly isExact: boolean;
}

/** `colors` are packed as pixels are, with 0 for every clear one. */
export function histogramOf(colors: Int32Array): Histogram {
  const entries = new Uint16Array(colors.length);
  for (let lostBits = 0; ; lostBits++) {
    const histogram = count(colors, entries, lostBits);
    if (histogram) return histogram;
  }
}

/** Undefined if there are too many entries without the lowest `lostBits` of each channel. */
function count(colors: Int32Array, entries: Uint16Array, lostBits: number): Histogram | undefined {
  const lost = Math.imul((1 << lostBits) - 1, 0x01010101);
  const table = new Int16Array(1 << TABLE_BITS).fill(-1);
  const keys = new Int32Array(MAX_ENTRIES);
  const counts = new Uint32Array(MAX_ENTRIES);
  const inRuns = new Uint32Array(MAX_ENTRIES);
  const sums = new Float64Array(MAX_ENTRIES * 4);
  let size = 0;
  let flat = 0;
  for (let from = 0, to = 1; from < colors.length; from = to++) {
    const color = colors[from]!;
    while (to < colors.length && colors[to] === color) to++;
    const run = to - from;
    const isFlat = run >= FLAT_RUN && flat < MAX_FLAT;
    // Opaque and clear pixels share no entry with any other kind.
    const coarse = color >>> 24 === 255 ? (color & ~lost) | 0xff000000 : (color & ~lost) | (lost & 1);
    const key = isFlat || color === 0 ? color : coarse;
    let slot = Math.imul(key, 0x9e3779b1) >>> (32 - TABLE_BITS);
    while (table[slot]! >= 0 && keys[table[slot]!] !== key) slot = (slot + 1) % table.length;
    if (table[slot]! < 0) {
      if (size === MAX_ENTRIES) return undefined;
      if (isFlat) flat++;
      keys[size] = key;
      table[slot] = size++;
    }
    const entry = table[slot]!;
    counts[entry]! += run;
    if (run >= FLAT_RUN) inRuns[entry]! += run;
    sums[entry * 4]! += (color & 255) * run;
    sums[entry * 4 + 1]! += ((color >> 8) & 255) * run;
    sums[entry * 4 + 2]! += ((color >> 16) & 255) * run;
    sums[entry * 4 + 3]! += (color >>> 24) * run;
    for (let i = from; i < to; i++) entries[i] = entry;
  }
  const means = sums.subarray(0, size * 4);
  for (let i = 0; i < means.length; i++) means[i]! /= counts[i >> 2]!;
  return { means, counts: counts.subarray(0, size), inRuns, entries, isExact: lostBits === 0 };
}
