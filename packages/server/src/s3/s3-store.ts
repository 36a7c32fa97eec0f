import type { CacheFilter, CacheKey, CacheStore } from '@imageloader/core';
import { Meter } from '../stores/meter.js';
import { Breaker } from './breaker.js';
import { Bucket } from './bucket.js';
import { Client } from './client.js';
import { bodyOf, bytesIn, entryName, FORMAT_FOLDER, HEAD_BYTES, keyOfObject, markerName } from './layout.js';
import { resolveStoreOptions, type S3StoreOptions } from './options.js';

/** An entry is held in memory whole, on its way in and out. */
const MAX_ENTRY_BYTES = 64 * 2 ** 20;

/** No load waits for a clear, and a list or a batch of deletions can take seconds. */
const CLEAR_TIMEOUT_MS = 10_000;

/** The starts of the names to list. The last is for markers whose entries have expired. */
function foldersOf({ source, scope }: CacheFilter): string[] {
  if (source !== undefined) return [`e/${source}/${scope === undefined ? '' : `${scope}-`}`];
  if (scope === undefined) return ['e/', 'u/'];
  return [scope === '0' ? 'e/' : `u/${scope}/`];
}

/**
 * A `CacheStore` in an S3 bucket, whose lifecycle rule bounds its size: pass it as `diskCache`. While S3 is
 * slow or down, calls fail at once and loads go on without it. It has no leases and tells no other process of
 * an eviction; for those, put Redis in front of it with a `TieredStore`.
 */
export class S3Store implements CacheStore {
  /** Always true, so a reply that its origin marks `private` is stored only under a `scope`. */
  readonly shared = true;
  readonly #meter = new Meter('s3');
  readonly #client: Client;
  readonly #bucket: Bucket;
  readonly #patientBucket: Bucket;
  readonly #prefix: string;
  readonly #reads: Breaker;
  /** Apart from reads, which go on while a bucket is full or read-only. */
  readonly #writes: Breaker;

  /** Sends nothing until its first call. An idle store keeps no process alive. */
  constructor(options: S3StoreOptions) {
    const { bucket, prefix, onConnectionChange, ...connection } = resolveStoreOptions(options);
    const { timeoutMs } = connection;
    this.#prefix = prefix + FORMAT_FOLDER;
    this.#client = new Client(connection, this.#meter);
    // After a time-out, making the picture again is quicker than asking again.
    this.#bucket = new Bucket(this.#client, bucket, { attempts: 3, timeoutMs, retriesTimeouts: false });
    this.#patientBucket = new Bucket(this.#client, bucket, {
      attempts: 5,
      timeoutMs: Math.max(timeoutMs, CLEAR_TIMEOUT_MS),
      retriesTimeouts: false,
    });
    const report = () => {
      const fault = this.#reads.fault ?? this.#writes.fault;
      if (this.#meter.up === !fault) return;
      this.#meter.up = !fault;
      onConnectionChange(fault);
    };
    this.#reads = new Breaker(report);
    this.#writes = new Breaker(report);
  }

  /** @internal */
  get meters(): readonly Meter[] {
    return [this.#meter];
  }

  /** The entry's bytes, or undefined if it is missing or damaged. */
  get(key: CacheKey): Promise<Uint8Array | undefined> {
    const marker = markerName(key);
    return this.#meter.read('get', () =>
      this.#reads.run(async () => {
        // An entry that has outlived its marker is not served, since clearing its scope would not find it.
        const [body, isMarked] = await Promise.all([
          this.#bucket.get(this.#prefix + entryName(key), HEAD_BYTES + MAX_ENTRY_BYTES),
          marker === undefined || this.#bucket.get(this.#prefix + marker, 0),
        ]);
        return body && isMarked ? bytesIn(key, body) : undefined;
      }),
    );
  }

  /** Stores an entry, unless it is over 64 MB. */
  set(key: CacheKey, bytes: Uint8Array): Promise<void> {
    if (bytes.length > MAX_ENTRY_BYTES) return this.delete(key);
    const marker = markerName(key);
    return this.#meter.run('set', async () => {
      this.#reads.check();
      await this.#writes.run(async () => {
        if (marker) await this.#bucket.put(this.#prefix + marker, Buffer.alloc(0));
        await this.#bucket.put(this.#prefix + entryName(key), bodyOf(key, bytes));
      });
    });
  }

  /** Removes one entry. */
  delete(key: CacheKey): Promise<void> {
    const marker = markerName(key);
    return this.#meter.run('delete', async () => {
      this.#reads.check();
      await this.#bucket.delete(this.#prefix + entryName(key));
      if (marker) await this.#bucket.delete(this.#prefix + marker);
    });
  }

  /** The keys of one source's entries. */
  keys(source: string): Promise<CacheKey[]> {
    return this.#meter.run('keys', async () => {
      this.#reads.check();
      const keys: CacheKey[] = [];
      for await (const page of this.#list(this.#bucket, { source })) keys.push(...page);
      return keys;
    });
  }

  /** Removes what matches, a thousand at a time. Rejects if any of it may still be there. */
  clear(filter: CacheFilter): Promise<void> {
    const bucket = this.#patientBucket;
    return this.#meter.run('clear', async () => {
      for await (const keys of this.#list(bucket, filter)) {
        // Markers go last, so that a clear that fails can be repeated.
        for (const names of [keys.map(entryName), keys.flatMap((key) => markerName(key) ?? [])])
          await bucket.deleteAll(names.map((name) => this.#prefix + name));
      }
    });
  }

  /** Closes the connections. Dispose of the loaders that use it first. */
  async dispose(): Promise<void> {
    this.#client.close();
  }

  async *#list(bucket: Bucket, filter: CacheFilter): AsyncGenerator<CacheKey[]> {
    const isWanted = ({ scope }: CacheKey) => scope === (filter.scope ?? scope);
    for (const folder of foldersOf(filter)) {
      for await (const page of bucket.list(this.#prefix + folder))
        yield page.flatMap((name) => keyOfObject(name) ?? []).filter(isWanted);
    }
  }
}
