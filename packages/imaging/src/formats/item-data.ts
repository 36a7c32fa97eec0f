import { joinBytes } from '../image/join-bytes.js';
import { findBox } from './boxes.js';
import type { Reader } from './reader.js';

/** The data of one item of a HEIF file. */
export function itemData(file: Reader, wanted: number): Uint8Array {
  const table = findBox(file, 'meta', 'iloc')!;
  const [version, sizes] = [table.u8(0), table.u16(4)];
  let at = 6;
  const take = (size: number) => {
    at += size;
    return table.uint(at - size, size);
  };
  for (let items = take(version > 1 ? 4 : 2); items--; ) {
    const id = take(version > 1 ? 4 : 2);
    const store = version && take(2) & 15 ? findBox(file, 'meta', 'idat') : file;
    take(2);
    const base = take((sizes >> 4) & 15);
    const parts: Uint8Array[] = [];
    let length = 0;
    for (let extents = take(2); extents-- && sizes >> 8; ) {
      if (version) take(sizes & 15);
      const start = base + take(sizes >> 12);
      const size = take((sizes >> 8) & 15);
      length += size;
      if (id === wanted) parts.push(store!.part(start, start + size).bytes);
    }
    if (id !== wanted) continue;
    // Extents that overlap could add up to any size.
    file.need(length);
    return joinBytes(parts);
  }
  throw new RangeError('the item has no location');
}
