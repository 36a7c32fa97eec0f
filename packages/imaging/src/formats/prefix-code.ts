/** Gives the bits of a stream one at a time. */
export interface BitSource {
  bit(): number;
}

/** Reads one symbol. */
export type PrefixCode = (bits: BitSource) => number;

/**
 * A canonical Huffman code, as JPEG and JPEG XL use it. `counts` has the number of codes of each length from 1 on,
 * and `symbols` is in the order of the codes.
 */
export function prefixCode(counts: ArrayLike<number>, symbols: ArrayLike<number>): PrefixCode {
  return (bits) => {
    for (let length = 0, code = 0, first = 0; length < counts.length; length++) {
      code = 2 * code + bits.bit();
      if (code < counts[length]!) return symbols[first + code]!;
      code -= counts[length]!;
      first += counts[length]!;
    }
    throw new Error('it holds a code that is in no table');
  };
}
