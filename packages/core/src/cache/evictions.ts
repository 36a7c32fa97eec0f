import type { CacheFilter } from '../contracts/cache-store.js';
import type { Identity } from './identity.js';

/** Past this many remembered evictions, all loads in flight are treated as evicted, which is always safe. */
const MAX_REMEMBERED = 10_000;

/** Remembers when things were evicted, so that a load from before cannot write them back. */
export class Evictions {
  #count = 0;
  #everything = 0;
  readonly #latest = new Map<string, number>();

  /** The number of evictions so far, which a load records when it starts. */
  get count(): number {
    return this.#count;
  }

  record({ source, scope }: CacheFilter): void {
    this.#count++;
    const name = source ?? (scope === undefined ? undefined : `scope ${scope}`);
    if (name !== undefined && this.#latest.size < MAX_REMEMBERED) {
      this.#latest.set(name, this.#count);
      return;
    }
    this.#latest.clear();
    this.#everything = this.#count;
  }

  /** The count at the latest eviction that covered this source. */
  latest(identity: Identity): number {
    // Spares the hashing.
    if (this.#latest.size === 0) return this.#everything;
    const { group } = identity;
    return Math.max(
      this.#everything,
      this.#latest.get(group.source) ?? 0,
      this.#latest.get(`scope ${group.scope}`) ?? 0,
    );
  }
}
