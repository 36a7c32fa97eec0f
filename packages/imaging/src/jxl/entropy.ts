// A colour profile and the order of a frame's parts are compressed, and do not say how long they are.
// Decoding them is the only way to the headers behind them.
import { bitsFor, type JxlBits } from './bits.js';
import { ANS_TOTAL, readAnsCode, readPrefixCode } from './codes.js';

/** Reads how a symbol becomes a number: a small one is itself, and a large one is followed by more bits. */
function readExpansion(bits: JxlBits, symbolBits: number): (symbol: number) => number {
  const split = bits.bits(bitsFor(symbolBits));
  const high = split === symbolBits ? 0 : bits.bits(bitsFor(split));
  const low = split === symbolBits ? 0 : bits.bits(bitsFor(split - high));
  return (symbol) => {
    if (symbol < 1 << split) return symbol;
    const middle = (split - high - low + ((symbol - (1 << split)) >> (high + low))) & 31;
    const top = (1 << high) | ((symbol >> low) & ((1 << high) - 1));
    return (top * 2 ** middle + bits.bits(middle)) * 2 ** low + (symbol & ((1 << low) - 1));
  };
}

/** Which code each context uses. */
function readClusters(bits: JxlBits, length: number, nested: boolean): number[] {
  if (length === 1) return [0];
  if (bits.bit()) {
    const size = bits.bits(2);
    return Array.from({ length }, () => bits.bits(size));
  }
  const moveToFront = bits.bit();
  const next = entropyStream(bits, 1, nested);
  const recent = Array.from({ length: 256 }, (_, i) => i);
  return Array.from({ length }, () => {
    const index = next(0);
    if (index >= length) throw new Error('it holds an invalid code table');
    if (moveToFront) recent.unshift(...recent.splice(index, 1));
    return moveToFront ? recent[0]! : index;
  });
}

function readCodes(bits: JxlBits, length: number) {
  const prefixed = bits.bit();
  const symbolBits = prefixed ? 15 : 5 + bits.bits(2);
  const expansions = Array.from({ length }, () => readExpansion(bits, symbolBits));
  if (prefixed) {
    const sizes = expansions.map(() => {
      if (!bits.bit()) return 1;
      const sizeBits = bits.bits(4);
      return 1 + (1 << sizeBits) + bits.bits(sizeBits);
    });
    const codes = sizes.map((size) => readPrefixCode(bits, size));
    return { expansions, symbolOf: (cluster: number) => codes[cluster]!(bits) };
  }
  const codes = expansions.map(() => readAnsCode(bits, 1 << symbolBits));
  let state = bits.bits(32);
  const symbolOf = (cluster: number) => {
    const [symbol, frequency, offset] = codes[cluster]!(state % ANS_TOTAL);
    state = frequency * Math.floor(state / ANS_TOTAL) + offset;
    if (state < 65_536) state = state * 65_536 + bits.bits(16);
    return symbol;
  };
  return { expansions, symbolOf };
}

/** Reads the tables of a compressed stream. The result gives its next number, for one of its `contexts`. */
export function entropyStream(bits: JxlBits, contexts: number, mayCopy = true): (context: number) => number {
  const copies = bits.bit() && {
    firstSymbol: bits.u32(224, 512, 4096, [8, 15]),
    shortest: bits.u32(3, 4, [5, 2], [9, 8]),
    expand: readExpansion(bits, 8),
  };
  if (copies && !mayCopy) throw new Error('its code tables nest too deeply');
  const clusters = readClusters(bits, copies ? contexts + 1 : contexts, contexts > 1);
  const { expansions, symbolOf } = readCodes(bits, Math.max(...clusters) + 1);
  const past: number[] = [];
  let toCopy = 0;
  let distance = 0;
  return (context) => {
    if (!toCopy) {
      const cluster = clusters[context]!;
      const symbol = symbolOf(cluster);
      if (!copies || symbol < copies.firstSymbol) return past[past.push(expansions[cluster]!(symbol)) - 1]!;
      toCopy = copies.shortest + copies.expand(symbol - copies.firstSymbol);
      const last = clusters[contexts]!;
      distance = Math.min(expansions[last]!(symbolOf(last)) + 1, past.length, 1 << 20);
    }
    toCopy--;
    return past[past.push(past[past.length - distance] ?? 0) - 1]!;
  };
}
