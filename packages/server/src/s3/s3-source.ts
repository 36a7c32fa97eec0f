import { ImageLoadError } from '@imageloader/core';
import { Meter } from '../stores/meter.js';
import { Client } from './client.js';
import { ObjectReader } from './object-reader.js';
import { resolveSourceOptions, type S3SourceOptions } from './options.js';
import { objectAt } from './s3-url.js';

/**
 * The URL scheme for `s3://bucket/key`: pass it as `schemes: { s3: s3Source() }`. An object's version is its
 * ETag, so a cached picture costs one HEAD, or nothing within `maxAge`.
 */
export function s3Source(options: S3SourceOptions = {}) {
  const { maxAge, ...connection } = resolveSourceOptions(options);
  const meter = new Meter('s3_source');
  const client = new Client(connection, meter);
  const patience = { attempts: 3, timeoutMs: connection.timeoutMs, retriesTimeouts: true };
  const readerOf = (url: URL, signal?: AbortSignal) =>
    new ObjectReader(client, objectAt(url), patience, signal);
  const scheme = {
    maxAge,
    async version(url: URL, { signal }: { signal?: AbortSignal } = {}) {
      const reader = readerOf(url, signal);
      return meter.read('version', () => reader.version());
    },
    async open(url: URL, { signal, version }: { signal?: AbortSignal; version?: string } = {}) {
      const reader = readerOf(url, signal);
      const chunks = await meter.read('open', () => reader.open(version));
      if (chunks) return chunks;
      throw new ImageLoadError('NOT_FOUND', `${url.href} does not exist, or the key's policy hides it`);
    },
  };
  return Object.assign(scheme, { meters: [meter] as unknown }) as typeof scheme;
}
