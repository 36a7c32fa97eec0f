import { type CacheFilter, type CacheKey, type CacheStore, matchesFilter } from '@imageloader/core';
import { checkNames, invalid } from '../options/check.js';
import { type Meter, metersOf } from './meter.js';

/** Larger entries, which are mostly sources, would push out many results and keep Redis's one core busy. */
const MAX_FRONT_BYTES = 512 * 1024;

/** How long a finished write can still be undone, since the news of a clear may be on its way. */
const NEWS_DELAY_MS = 1000;

/** The options of `TieredStore`. */
export interface TieredStoreOptions {
  /** The small, quick store, such as a `RedisStore`. It holds the leases and announces evictions. */
  readonly front: CacheStore;
  /** The large store, such as an `S3Store`. It gets every entry. */
  readonly back: CacheStore;
}

/** A read or a write of the back store, which a clear may overtake. */
interface Access {
  readonly key: CacheKey;
  overtaken: boolean;
  undo?: () => Promise<void>;
}

/** Lets every call end, and then throws the first fault. */
async function finishAll(...calls: Promise<unknown>[]): Promise<void> {
  for (const result of await Promise.allSettled(calls)) if (result.status === 'rejected') throw result.reason;
}

function checkStore(name: string, store: CacheStore): CacheStore {
  const methods = ['get', 'set', 'delete', 'keys', 'clear'] as const;
  if (methods.every((method) => typeof store?.[method] === 'function')) return store;
  throw invalid('new TieredStore', `${name} as a CacheStore`);
}

/**
 * One store in front of another, as a rule Redis in front of S3: pass it as `diskCache`. Entries of up to
 * 512 KB are in both, and come back to the front when they are read. Either store serves while the other is down.
 */
export class TieredStore implements CacheStore {
  /** True if either store serves several users. */
  readonly shared: boolean;
  readonly #front: CacheStore;
  readonly #back: CacheStore;
  readonly #accesses = new Set<Access>();
  readonly #undoing = new Set<Promise<void>>();
  readonly #stopListening: (() => void) | undefined;

  /** Takes over both stores: `dispose()` disposes of them. */
  constructor(options: TieredStoreOptions) {
    this.#front = checkStore('front', options?.front);
    this.#back = checkStore('back', options.back);
    checkNames('new TieredStore', options, { front: true, back: true });
    this.shared = Boolean(this.#front.shared || this.#back.shared);
    this.#stopListening = this.#front.onCleared?.((filter) => this.#overtake(filter));
  }

  /** @internal */
  get meters(): readonly Meter[] {
    return [this.#front, this.#back].flatMap(metersOf);
  }

  /** The entry's bytes from the front, or else from the back. */
  async get(key: CacheKey): Promise<Uint8Array | undefined> {
    const access: Access = { key, overtaken: false };
    this.#accesses.add(access);
    try {
      const hot = await this.#front.get(key).catch(() => undefined);
      if (hot) return hot;
      const bytes = await this.#back.get(key);
      if (!bytes || access.overtaken) return undefined;
      if (bytes.length <= MAX_FRONT_BYTES) await this.#front.set(key, bytes).catch(() => {});
      return bytes;
    } finally {
      this.#accesses.delete(access);
    }
  }

  /** Stores an entry in both. If one fails it rejects, and the other still has the entry. */
  set(key: CacheKey, bytes: Uint8Array): Promise<void> {
    const written = this.#back.set(key, bytes);
    const ended = written.catch(() => {});
    const access: Access = { key, overtaken: false, undo: () => ended.then(() => this.#back.delete(key)) };
    this.#accesses.add(access);
    void ended.then(() => setTimeout(() => this.#accesses.delete(access), NEWS_DELAY_MS).unref());
    return finishAll(
      written,
      bytes.length <= MAX_FRONT_BYTES ? this.#front.set(key, bytes) : this.#front.delete(key),
    );
  }

  /** Removes one entry from both. */
  delete(key: CacheKey): Promise<void> {
    return finishAll(this.#back.delete(key), this.#front.delete(key));
  }

  /** The keys of one source's entries, from whichever stores answer. */
  async keys(source: string): Promise<CacheKey[]> {
    const lists = await Promise.allSettled([this.#back.keys(source), this.#front.keys(source)]);
    if (lists[0].status === 'rejected' && lists[1].status === 'rejected') throw lists[0].reason;
    const keys = lists.flatMap((list) => (list.status === 'fulfilled' ? list.value : []));
    return [...new Map(keys.map((key) => [`${key.scope} ${key.entry}`, key])).values()];
  }

  /** Removes what matches from both, and tells every process. If one is down it clears the other, and rejects. */
  async clear(filter: CacheFilter): Promise<void> {
    this.#overtake(filter);
    // The first announcement stops every process from writing these entries. The second takes away what
    // they read from the back in the meantime.
    const back = this.#front
      .clear(filter)
      .catch(() => {})
      .then(() => this.#back.clear(filter));
    const front = back.catch(() => {}).then(() => this.#front.clear(filter));
    await finishAll(back, front).finally(() => Promise.all(this.#undoing));
  }

  /** The front store's bytes and limit. */
  usage(): { readonly bytes: number; readonly maxBytes: number } {
    return this.#front.usage?.() ?? { bytes: 0, maxBytes: 0 };
  }

  /** Takes the front store's lease. */
  async lease(key: CacheKey, signal: AbortSignal): Promise<() => void> {
    return (await this.#front.lease?.(key, signal)) ?? (() => {});
  }

  /** Hears what any process clears, until the returned function is called. */
  onCleared(listener: (filter: CacheFilter) => void): () => void {
    return this.#front.onCleared?.(listener) ?? (() => {});
  }

  /** Disposes of both stores. Dispose of the loaders that use it first. */
  async dispose(): Promise<void> {
    this.#stopListening?.();
    await Promise.all(this.#undoing);
    await Promise.all([this.#front.dispose?.(), this.#back.dispose?.()]);
  }

  /** The clear's list of the back store may have missed a write of ours, so we delete that ourselves. */
  #overtake(filter: CacheFilter): void {
    for (const access of this.#accesses) {
      if (!matchesFilter(access.key, filter)) continue;
      access.overtaken = true;
      this.#accesses.delete(access);
      const undone = access.undo?.().catch(() => {});
      if (!undone) continue;
      this.#undoing.add(undone);
      void undone.then(() => this.#undoing.delete(undone));
    }
  }
}
