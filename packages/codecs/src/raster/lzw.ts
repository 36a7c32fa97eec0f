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
  const output = new Uint8Array(limit);
  // Every string of the dictionary already stands somewhere in the output.
  const starts = new Uint32Array(MAX_CODES);
  const lengths = new Uint16Array(MAX_CODES);
  const clear = 1 << rootBits;
  let next = clear + 2;
  let width = rootBits + 1;
  let size = 0;
  let previousLength = 0;
  for (let at = 0, held = 0, heldBits = 0; size < limit; ) {
    for (; heldBits < width && at < data.length; heldBits += 8) {
      held = highBitFirst ? (held << 8) | data[at++]! : held | (data[at++]! << heldBits);
    }
    if (heldBits < width) break;
    heldBits -= width;
    const code = (highBitFirst ? held >> heldBits : held) & ((1 << width) - 1);
    if (!highBitFirst) held >>= width;
    if (code === clear) {
      next = clear + 2;
      width = rootBits + 1;
      previousLength = 0;
      continue;
    }
    if (previousLength && next < MAX_CODES) {
      starts[next] = size - previousLength;
      lengths[next++] = previousLength + 1;
    }
    if (code === clear + 1 || code >= next) break;
    if (next + Number(earlyChange) >= 1 << width && width < 12) width++;
    previousLength = code < clear ? 1 : lengths[code]!;
    if (code < clear) output[size++] = code;
    else
      for (let from = starts[code]!, end = Math.min(size + previousLength, limit); size < end; )
        output[size++] = output[from++]!;
  }
  return output.subarray(0, size);
}
