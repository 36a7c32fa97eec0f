import { joinBytes, lengthOf, type Parts } from '@imageloader/imaging/image/join-bytes.js';

/** An entry's bytes as the database holds them. */
export type StoredValue = Uint8Array | Parts | Blob;

/** From this size on, parts are stored as they are. Each copy of a photo stays in memory until a full collection. */
const LARGE = 100_000;

/** From this size on, Chromium would hold up the page while it tries to compress an array. */
const HUGE = 8_000_000;

/** A browser stores all the memory that an array is a view of. */
const alone = (part: Parts[number]) => (part.byteLength === part.buffer.byteLength ? part : part.slice());

/** Arrays where they will do: Safari loses blobs, and Chromium keeps one in memory until it is collected. */
export function toStored(parts: Parts): StoredValue {
  const length = lengthOf(parts);
  if (length >= HUGE && 'userAgentData' in navigator) return new Blob([...parts] as BlobPart[]);
  return length >= LARGE ? parts.map(alone) : joinBytes(parts);
}

export async function fromStored(value: StoredValue): Promise<Uint8Array> {
  if (value instanceof Blob) return new Uint8Array(await value.arrayBuffer());
  return 'buffer' in value ? value : joinBytes(value);
}
