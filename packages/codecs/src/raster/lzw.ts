const MAX_CODES = 4096;

/** How a format packs its codes. GIF has neither flag, TIFF has both. */
export interface LzwDialect {
  readonly rootBits: number;
  readonly highBitFirst: boolean;
  /** Codes get wider one code early. */
  readonly earlyChange: boolean;
}

/** Expands at most `limit` bytes. Stops at the first code that makes no sense, so the result can be shorter. */
export function expandLzw(data: Uint8Array, limit: number, dialect: LzwDialect): Uint8Array {
  const { rootBits, highBitFirst, earlyChange } = dialect;
  const clear = 1 << rootBits;
  // Every string of the dictionary already stands somewhere in the output, which starts with the roots.
  const end = clear + limit;
  const output = new Uint8Array(end + MAX_CODES + 8);
  const starts = new Uint32Array(MAX_CODES);
  const lengths = new Uint16Array(MAX_CODES).fill(1);
  for (let root = 0; root < clear; root++) output[root] = starts[root] = root;
  const strings = new DataView(output.buffer);
  const padded = new Uint8Array(data.length + 4);
  padded.set(data);
  const codes = new DataView(padded.buffer);
  const early = Number(earlyChange);
  let next = clear + 2;
  let width = rootBits + 1;
  let size = clear;
  let length = 0;
  for (let at = 0, used = 0; size < end; ) {
    const bits = highBitFirst ? codes.getInt32(at) >> (32 - used - width) : codes.getInt32(at, true) >> used;
    const code = bits & ((1 << width) - 1);
    at += (used + width) >> 3;
    used = (used + width) & 7;
    if (at >= data.length && (at > data.length || used > 0)) break;
    if (code === clear) {
      next = clear + 2;
      width = rootBits + 1;
      length = 0;
      continue;
    }
    if (length && next < MAX_CODES) {
      starts[next] = size - length;
      lengths[next++] = length + 1;
    }
    if (code === clear + 1 || code >= next) break;
    if (next + early >= 1 << width && width < 12) width++;
    const from = starts[code]!;
    length = lengths[code]!;
    // Eight bytes at a time, since most strings are shorter and the processor cannot guess by how much.
    for (let i = 0; i < length; i += 8) {
      const second = strings.getInt32(from + i + 4, true);
      strings.setInt32(size + i, strings.getInt32(from + i, true), true);
      strings.setInt32(size + i + 4, second, true);
    }
    // The newest string ends with the first byte that was just written.
    if (code === next - 1) output[size + length - 1] = output[from + length - 1]!;
    size += length;
  }
  return output.subarray(clear, Math.min(size, end));
}
