import { LRUCache } from 'lru-cache';
import type { Rendition } from './rendition.js';
import { isUnchanged, type Stamp } from './stamp.js';

/** The loader is asked again after this long, which keeps a popular picture from ageing out of its tiers. */
const KEEP_MS = 60_000;
const OVERHEAD = 512;

/** A look at the file is most of a hit's cost, so after this many hits it is taken only every `RECHECK_MS`. */
const POPULAR = 100;
const RECHECK_MS = 10;

interface Kept {
  readonly rendition: Rendition;
  /** Of the source and the watermark, where those are files. */
  readonly stamps: readonly Stamp[];
  readonly until: number;
  hits: number;
  checkedAt: number;
}

function isCurrent(kept: Kept, now: number): boolean {
  if (kept.until <= now) return false;
  if (kept.stamps.length === 0 || (++kept.hits > POPULAR && Math.abs(now - kept.checkedAt) < RECHECK_MS))
    return true;
  kept.checkedAt = now;
  return kept.stamps.every(isUnchanged);
}

/**
 * Lately sent bodies by their request's text. A hit skips the parsing, signature check, copy and hash
 * that even a hit in the loader's memory cache needs.
 */
export class RecentReplies {
  /** Rises with each `clear()`. What was begun before one is not kept. */
  generation = 0;
  readonly #kept: LRUCache<string, Kept>;

  constructor(maxBytes: number) {
    this.#kept = new LRUCache({ maxSize: Math.max(Math.floor(maxBytes), 1) });
  }

  get bytes(): number {
    return this.#kept.calculatedSize;
  }

  get(key: string, now: number): Rendition | undefined {
    const kept = this.#kept.get(key);
    if (!kept) return undefined;
    if (isCurrent(kept, now)) return kept.rendition;
    this.#kept.delete(key);
    return undefined;
  }

  set(key: string, rendition: Rendition, stamps: readonly Stamp[], generation: number): void {
    const { body, expiresAt = Infinity, validUntil } = rendition;
    const until = Math.min(Date.now() + KEEP_MS, expiresAt, validUntil);
    if (generation !== this.generation || until <= Date.now()) return;
    const kept = { rendition, stamps, until, hits: 0, checkedAt: 0 };
    this.#kept.set(key, kept, { size: body.length + 2 * key.length + OVERHEAD });
  }

  clear(): void {
    this.generation++;
    this.#kept.clear();
  }
}
