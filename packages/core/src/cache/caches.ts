import type { ImageLoadError } from '@imageloader/imaging/errors/image-load-error.js';
import { LRUCache } from '#lru';
import { type CacheFilter, matchesFilter } from '../contracts/cache-store.js';
import type { SourceRecord } from '../fetch/source-record.js';
import type { RequestFields } from '../request/fields.js';
import type { DiskTier } from './disk-tier.js';
import { Evictions } from './evictions.js';
import { EntryKind, type Identity } from './identity.js';
import type { MemoryCache } from './memory-cache.js';

/** What this process last learnt about a URL. */
export type KnownUrl = { readonly identity: Identity; readonly at: number } & (
  | { readonly record: SourceRecord }
  | { readonly missing: ImageLoadError }
);

/** What the caches need to know of a load. */
interface Load {
  readonly request: RequestFields;
  readonly located: { readonly identity: Identity };
  readonly evictionCountAtStart: number;
}

/** All the tiers, and the rules on which of them a load may use. */
export class Caches {
  readonly evictions = new Evictions();
  readonly knownUrls = new LRUCache<string, KnownUrl>({ maxSize: 20_000 });
  readonly #stopListening: (() => void) | undefined;

  constructor(
    readonly memory: MemoryCache,
    readonly disk: DiskTier | undefined,
  ) {
    this.#stopListening = disk?.store.onCleared?.((filter) => this.#dropFromMemory(filter));
  }

  /** False once the load's source has been evicted since it began. */
  isCurrent(load: Load): boolean {
    return this.evictions.latest(load.located.identity) <= load.evictionCountAtStart;
  }

  /** The key of shared work. A load never joins a job that started before an eviction of its source. */
  jobKey(load: Load): string {
    const { identity } = load.located;
    return `${this.isCurrent(load) ? this.evictions.latest(identity) : `before ${load.evictionCountAtStart}`} ${identity.id}`;
  }

  mayKeep(load: Load, record: SourceRecord | undefined): boolean {
    return record?.storable !== false && this.isCurrent(load);
  }

  /** The disk tier, if the load's strategy covers this kind of entry. */
  diskFor(
    { request: { diskCacheStrategy: strategy } }: Load,
    kind: 'record' | 'source' | 'result',
  ): DiskTier | undefined {
    return strategy === 'all' || strategy === kind || (kind === 'record' && strategy !== 'none')
      ? this.disk
      : undefined;
  }

  /** The disk tier, if the load may write this kind of entry there now. */
  writableDisk(
    load: Load,
    kind: 'record' | 'source' | 'result',
    record: SourceRecord | undefined,
  ): DiskTier | undefined {
    const disk = this.diskFor(load, kind);
    const leaks = disk?.store.shared && record?.restriction === 'private' && load.request.scope === undefined;
    return this.mayKeep(load, record) && !leaks ? disk : undefined;
  }

  async has(source: string): Promise<boolean> {
    if (this.memory.hasSource(source)) return true;
    const keys = (await this.disk?.keys(source)) ?? [];
    return keys.some(({ entry }) => !entry.startsWith(EntryKind.RECORD));
  }

  async clear(filter: CacheFilter): Promise<void> {
    this.#dropFromMemory(filter);
    await this.disk?.clear(filter);
  }

  clearMemory(): void {
    this.memory.trimTo(0);
    this.knownUrls.clear();
  }

  async close(): Promise<void> {
    this.#stopListening?.();
    this.#dropFromMemory({});
    await this.disk?.flush();
  }

  #dropFromMemory(filter: CacheFilter): void {
    this.evictions.record(filter);
    this.memory.deleteWhere((group) => matchesFilter(group, filter));
    for (const [id, { identity }] of [...this.knownUrls.entries()]) {
      if (matchesFilter(identity.group, filter)) this.knownUrls.delete(id);
    }
  }
}
