export type Parts = readonly (Uint8Array | Uint8ClampedArray)[];

export const lengthOf = (parts: readonly ArrayLike<number>[]) =>
  parts.reduce((sum, part) => sum + part.length, 0);

export function joinBytes(parts: readonly ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(lengthOf(parts));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}
