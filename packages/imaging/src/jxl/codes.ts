// The two kinds of code that a JPEG XL stream can store its symbols in: Brotli's prefix codes, and ANS.

import { type PrefixCode, prefixCode } from '../formats/prefix-code.js';
import { bitsFor, type JxlBits } from './bits.js';

const invalid = () => new Error('it holds an invalid code table');

/** From each symbol's length. A lone symbol takes no bits. */
function fromLengths(lengths: readonly number[]): PrefixCode {
  const symbols = [...lengths.keys()].filter((i) => lengths[i]).sort((a, b) => lengths[a]! - lengths[b]!);
  if (symbols.length === 1) return () => symbols[0]!;
  const counts = new Uint16Array(15);
  for (const symbol of symbols) counts[lengths[symbol]! - 1]!++;
  return prefixCode(counts, symbols);
}

const LENGTH_ORDER = [1, 2, 3, 4, 0, 5, 17, 6, 16, 7, 8, 9, 10, 11, 12, 13, 14, 15];
const LENGTH_OF_LENGTH = [2, 4, 3, 2, 2, 4];
const REPEAT_LAST = 16;

/** Reads a prefix code for `size` symbols (RFC 7932, sections 3.4 and 3.5). */
export function readPrefixCode(bits: JxlBits, size: number): PrefixCode {
  if (size === 1) return () => 0;
  const lengths: number[] = [];
  const skipped = bits.bits(2);
  if (skipped === 1) {
    const symbols = Array.from({ length: bits.bits(2) + 1 }, () => bits.bits(bitsFor(size - 1)));
    const shape = symbols.length < 4 ? ['1', '11', '122'][symbols.length - 1]! : bits.bit() ? '1233' : '2222';
    for (const [i, symbol] of symbols.entries()) lengths[symbol] = Number(shape[i]);
    return fromLengths(lengths);
  }
  const fixedCode = fromLengths(LENGTH_OF_LENGTH);
  const lengthLengths: number[] = [];
  for (let i = skipped, space = 1; i < LENGTH_ORDER.length && space > 0; i++) {
    const length = fixedCode(bits);
    lengthLengths[LENGTH_ORDER[i]!] = length;
    if (length) space -= 2 ** -length;
  }
  const lengthCode = fromLengths(lengthLengths);
  for (let space = 1, last = 8, run = 0, previous = 0; lengths.length < size && space > 0; ) {
    const symbol = lengthCode(bits);
    const before = symbol >= REPEAT_LAST && symbol === previous ? run : 0;
    // A repeat that follows one of its kind multiplies it.
    run = symbol < REPEAT_LAST ? 1 : ((before && before - 2) << (symbol - 14)) + bits.bits(symbol - 14) + 3;
    const length = symbol < REPEAT_LAST ? symbol : symbol === REPEAT_LAST ? last : 0;
    if (lengths.length + run - before > size) throw invalid();
    for (let i = before; i < run; i++) lengths.push(length);
    if (length) space -= (run - before) * 2 ** -length;
    last = length || last;
    previous = symbol;
  }
  return fromLengths(lengths);
}

/** What the frequencies of an ANS code add up to. */
export const ANS_TOTAL = 4096;

/** The fixed code of a frequency's magnitude, each as its bits behind a leading 1, lowest bit first. */
const MAGNITUDE_CODES = [49, 27, 31, 19, 25, 23, 12, 10, 13, 14, 8, 97, 129, 193];
const SAME_AS_LAST = 13;

function readMagnitude(bits: JxlBits): number {
  for (let code = 0, length = 0; ; ) {
    code |= bits.bit() << length++;
    const magnitude = MAGNITUDE_CODES.indexOf(code | (1 << length));
    if (magnitude >= 0) return magnitude;
  }
}

function readByte(bits: JxlBits): number {
  if (!bits.bit()) return 0;
  const length = bits.bits(3);
  return (1 << length) + bits.bits(length);
}

function readFrequencies(bits: JxlBits): number[] {
  const frequencies: number[] = [];
  if (bits.bit()) {
    const [first, second] = Array.from({ length: bits.bit() + 1 }, () => readByte(bits));
    frequencies[first!] = second === undefined ? ANS_TOTAL : bits.bits(12);
    if (second !== undefined) frequencies[second] = ANS_TOTAL - frequencies[first!]!;
    return frequencies;
  }
  if (bits.bit()) {
    const length = readByte(bits) + 1;
    return Array.from({ length }, (_, i) => Math.ceil((ANS_TOTAL - i) / length));
  }
  let shiftBits = 0;
  while (shiftBits < 3 && bits.bit()) shiftBits++;
  const shift = bits.bits(shiftBits) + (1 << shiftBits) - 1;
  const magnitudes: number[] = [];
  for (const size = readByte(bits) + 3; magnitudes.length < size; ) {
    const magnitude = readMagnitude(bits);
    if (magnitude === SAME_AS_LAST) magnitudes.push(...new Array(readByte(bits) + 4).fill(-1));
    else magnitudes.push(magnitude);
  }
  // The largest frequency is not stored: it is what the others leave.
  const largest = magnitudes.indexOf(Math.max(...magnitudes));
  for (const [i, magnitude] of magnitudes.entries()) {
    if (magnitude < 0) frequencies.push(frequencies.at(-1) ?? 0);
    else if (!magnitude || i === largest) frequencies.push(0);
    else {
      const top = magnitude - 1;
      const precision = Math.min(Math.max(shift - ((12 - top) >> 1), 0), top);
      frequencies.push((1 << top) + (bits.bits(precision) << (top - precision)));
    }
  }
  frequencies[largest] = frequencies.reduce((rest, frequency) => rest - frequency, ANS_TOTAL);
  return frequencies;
}

/** For a position below `ANS_TOTAL`: its symbol, how often that occurs, and which of its positions this is. */
export type AnsCode = (position: number) => [symbol: number, frequency: number, offset: number];

/** Reads an ANS code, whose positions are dealt out to `buckets` of at most two symbols each. */
export function readAnsCode(bits: JxlBits, buckets: number): AnsCode {
  const stored = readFrequencies(bits);
  const frequencies = Array.from({ length: buckets }, (_, i) => stored[i] ?? 0);
  if (frequencies.reduce((sum, frequency) => sum + Math.abs(frequency)) !== ANS_TOTAL) throw invalid();
  const lone = frequencies.indexOf(ANS_TOTAL);
  if (lone >= 0) return (position) => [lone, ANS_TOTAL, position];

  const size = ANS_TOTAL / buckets;
  const own = [...frequencies];
  const guests: [symbol: number, start: number][] = [];
  const over = [...own.keys()].filter((i) => own[i]! > size);
  const under = [...own.keys()].filter((i) => own[i]! < size);
  for (let giver = over.pop(); giver !== undefined; giver = over.pop()) {
    const taker = under.pop()!;
    own[giver]! -= size - own[taker]!;
    guests[taker] = [giver, own[giver]! - own[taker]!];
    if (own[giver] !== size) (own[giver]! < size ? under : over).push(giver);
  }
  return (position) => {
    const bucket = Math.floor(position / size);
    const [symbol, start] = position % size < own[bucket]! ? [bucket, 0] : guests[bucket]!;
    return [symbol, frequencies[symbol]!, start + (position % size)];
  };
}
