import type { Orientation } from '../image/types.js';
import { Reader } from './reader.js';

const TYPE_SIZES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];

/** A table of tags, the structure that TIFF files, EXIF blocks and MPO indexes share. */
export interface Directory {
  /** The offset of the next directory, or 0. */
  next(): number;
  /** A tag's value as it is stored. */
  field(tag: number): Reader | undefined;
  /** A tag's whole numbers, none if it is absent. */
  numbers(tag: number): number[];
  /** The end of the furthest value. */
  readonly extent: number;
  /** How many entries it has. */
  readonly tags: number;
}

/** Reads the directory at `offset`, by default the first. Takes classic TIFF and BigTIFF. */
export function tiffDirectory(bytes: Uint8Array, offset?: number): Directory {
  const file = new Reader(bytes, bytes[0] === 0x49);
  const word = file.u16(2) === 43 ? 8 : 4;
  const start = offset ?? file.uint(word, word);
  const countSize = word === 8 ? 8 : 2;
  const entrySize = 4 + 2 * word;
  const end = start + countSize + file.uint(start, countSize) * entrySize;
  const values = new Map<number, [at: number, count: number, size: number]>();
  let extent = end;
  for (let entry = start + countSize; entry < end; entry += entrySize) {
    const size = TYPE_SIZES[file.u16(entry + 2)] ?? 0;
    const count = file.uint(entry + 4, word);
    const at = size * count > word ? file.uint(entry + 4 + word, word) : entry + 4 + word;
    if (size) values.set(file.u16(entry), [at, count, size]);
    extent = Math.max(extent, at + size * count);
  }
  const field = (tag: number) => {
    const value = values.get(tag);
    return value && file.part(value[0], value[0] + value[1] * value[2]);
  };
  return {
    extent,
    tags: (end - start - countSize) / entrySize,
    field,
    next: () => file.uint(end, word),
    numbers(tag) {
      const stored = field(tag);
      const [, length, size] = values.get(tag) ?? [0, 0, 0];
      return Array.from({ length }, (_, i) => stored!.uint(i * size, size));
    },
  };
}

/** The orientation in an EXIF block or a TIFF file. Damaged metadata never spoils a picture: it gives 1. */
export function exifOrientation(block: Reader): Orientation {
  try {
    const [value = 1] = tiffDirectory(block.bytes.subarray(block.text(0, 4) === 'Exif' ? 6 : 0)).numbers(274);
    return value >= 1 && value <= 8 ? (value as Orientation) : 1;
  } catch {
    return 1;
  }
}
