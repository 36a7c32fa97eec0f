import { crc32 } from 'node:zlib';
import type { CacheKey } from '@imageloader/core';

/**
 * The layout in a bucket. Each key starts with the store's prefix and the format's version:
 *
 * - `e/<source>/<scope>-<entry>`: an entry. Its body is `ILS1`, the CRC-32 (little-endian) of that part of the
 *   key and then of the bytes, and the bytes.
 * - `u/<scope>/<source>-<entry>`: an empty marker for an entry that has a scope, by which a list finds it.
 *
 * Every later release must read this layout. A new layout takes a new version, beside this one.
 */
export const FORMAT_FOLDER = 'v1/';

const MAGIC = 'ILS1';

export const HEAD_BYTES = 8;

export const entryName = ({ source, scope, entry }: CacheKey) => `e/${source}/${scope}-${entry}`;

/** Undefined for an entry with no scope. */
export const markerName = ({ source, scope, entry }: CacheKey) =>
  scope === '0' ? undefined : `u/${scope}/${source}-${entry}`;

/** Undefined for an object that is none of the store's, which is never deleted. */
export function keyOfObject(objectKey: string): CacheKey | undefined {
  const [, kind, first = '', second = '', entry = ''] =
    /v1\/([eu])\/(\w+)\/(\w+)-(\w+)$/.exec(objectKey) ?? [];
  if (kind === undefined) return undefined;
  return kind === 'e' ? { source: first, scope: second, entry } : { source: second, scope: first, entry };
}

// crc32() starts afresh when it is given an empty array that has no memory.
const checksumOf = (key: CacheKey, bytes: Uint8Array) =>
  bytes.length === 0 ? crc32(entryName(key)) : crc32(bytes, crc32(entryName(key)));

export function bodyOf(key: CacheKey, bytes: Uint8Array): Buffer {
  const head = Buffer.alloc(HEAD_BYTES, MAGIC);
  head.writeUInt32LE(checksumOf(key, bytes), MAGIC.length);
  return Buffer.concat([head, bytes]);
}

/** Undefined for a body that is damaged, or is another entry's. */
export function bytesIn(key: CacheKey, body: Buffer): Uint8Array | undefined {
  if (body.length < HEAD_BYTES || body.toString('latin1', 0, MAGIC.length) !== MAGIC) return undefined;
  // Copied, because a small buffer is a view of Node's pool, which a cache would keep alive uncounted.
  const bytes = new Uint8Array(body.subarray(HEAD_BYTES));
  return body.readUInt32LE(MAGIC.length) === checksumOf(key, bytes) ? bytes : undefined;
}
