/** Sample number `index` of a row that starts at byte `row` and packs `bits` (at most 8) from the high bit down. */
export function packedSample(bytes: Uint8Array, row: number, index: number, bits: number): number {
  const bit = index * bits;
  return (bytes[row + (bit >> 3)]! >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
}

export const ascii = (text: string) => new TextEncoder().encode(text);

export function littleEndian(value: number, length: number): number[] {
  return Array.from({ length }, (_, i) => (value >>> (8 * i)) & 255);
}

export const bigEndian = (value: number, length: number) => littleEndian(value, length).reverse();
