const MAX_CODES = 4096;
/** The longer strings that are tried in place of one that the table lacks. */
const MAX_TRIES = 24;

/** How far off the pixel at `at` would be with this index, or Infinity if that is too far. */
export type Cost = (at: number, index: number) => number;

/**
 * GIF's LZW, as a code size and blocks. Where a string would end, it goes on with another index if `costOf` allows
 * one, which is then written into `indexes`. No library's encoder offers that choice.
 */
export function compress(indexes: Uint8Array, bits: number, costOf: Cost): Uint8Array {
  const codeSize = Math.max(bits, 2);
  const clear = 1 << codeSize;
  // The strings are a tree. `longer` finds a child by its index, and the other two list a string's children.
  const longer = new Uint16Array(Math.min(MAX_CODES, indexes.length + clear + 2) << codeSize);
  const [child, sibling] = [new Uint16Array(MAX_CODES), new Uint16Array(MAX_CODES)];
  const slots = new Int32Array(MAX_CODES);
  const bytes = new Uint8Array(indexes.length * 2 + 8);
  let [length, pending, pendingBits, width, free] = [0, 0, 0, codeSize + 1, clear + 2];
  const write = (code: number) => {
    pending |= code << pendingBits;
    for (pendingBits += width; pendingBits >= 8; pendingBits -= 8, pending >>= 8) bytes[length++] = pending;
    if (free >= 1 << width && width < 12) width++;
  };

  write(clear);
  let string = indexes[0]!;
  for (let at = 1; at < indexes.length; at++) {
    const slot = (string << codeSize) | indexes[at]!;
    let next = longer[slot]!;
    if (!next) {
      let least = Infinity;
      for (
        let other = child[string]!, tries = 0;
        other && tries < MAX_TRIES;
        other = sibling[other]!, tries++
      ) {
        const cost = costOf(at, slots[other]! & (clear - 1));
        if (cost >= least) continue;
        least = cost;
        next = other;
      }
      if (next) indexes[at] = slots[next]! & (clear - 1);
    }
    if (next) {
      string = next;
      continue;
    }
    write(string);
    if (free < MAX_CODES) {
      slots[free] = slot;
      sibling[free] = child[string]!;
      longer[slot] = child[string] = free++;
    } else {
      write(clear);
      for (let code = clear + 2; code < MAX_CODES; code++) longer[slots[code]!] = 0;
      child.fill(0);
      [width, free] = [codeSize + 1, clear + 2];
    }
    string = indexes[at]!;
  }
  write(string);
  write(clear + 1);
  if (pendingBits > 0) bytes[length++] = pending;
  return inBlocks(codeSize, bytes.subarray(0, length));
}

function inBlocks(codeSize: number, bytes: Uint8Array): Uint8Array {
  const blocks = new Uint8Array(bytes.length + Math.ceil(bytes.length / 255) + 2);
  blocks[0] = codeSize;
  for (let from = 0, to = 1; from < bytes.length; from += 255, to += 256) {
    const block = bytes.subarray(from, from + 255);
    blocks[to] = block.length;
    blocks.set(block, to + 1);
  }
  return blocks;
}
