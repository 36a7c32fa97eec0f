import { randomInt, randomUUID } from 'node:crypto';
import type { CacheFilter, CacheKey, CacheStore } from '@imageloader/core';
import type { ChainableCommander, Redis } from 'ioredis';
import { takeLease } from './lease.js';
import { Link } from './link.js';
import { type RedisStoreOptions, resolveOptions } from './options.js';
import { ADMIT, CLEAR, FORMAT_VERSION, NAMES, REMOVE, TOUCH } from './scripts.js';

const MEGABYTE = 2 ** 20;

/** Redis does one thing at a time, so a larger entry would hold up every process. */
const MAX_ENTRY_BYTES = 32 * MEGABYTE;

/** About what Redis spends on an entry's key and its places in the books. */
const OVERHEAD = 1024;

const nameOf = ({ source, scope, entry }: CacheKey) => `${source}:${scope}:${entry}`;

function indexStartOf({ source, scope }: CacheFilter): string {
  if (scope !== undefined) return `u:${scope}:${source === undefined ? '' : `${source}:`}`;
  return source === undefined ? 's:' : `s:${source}:`;
}

async function resultsOf(commands: ChainableCommander): Promise<unknown[]> {
  return (await commands.exec())!.map(([error, result]) => {
    if (error) throw error;
    return result;
  });
}

/**
 * A `CacheStore` that a fleet shares: pass it as `diskCache`. One process does each piece of work, and
 * evictions reach them all. While Redis is slow or down, calls fail at once and loads go on without it.
 */
export class RedisStore implements CacheStore {
  readonly shared = true;
  readonly #id = randomUUID();
  readonly #listeners = new Set<(filter: CacheFilter) => void>();
  readonly #link: Link;
  readonly #prefix: string;
  readonly #channel: string;
  readonly #ttl: number;
  readonly #leaseMs: number;
  readonly #maxBytes: number;
  #bytes = 0;
  /** The time of the latest clear that the listeners know of. */
  #heard = 0;
  /** What the `cleared` key held when last seen. If it is the same after a gap, no eviction was missed. */
  #knownMark: number | undefined;

  constructor(options: RedisStoreOptions) {
    const { url, prefix, sizeInM, ttl, leaseMs, timeoutMs, onChange } = resolveOptions(options);
    this.#prefix = `${prefix}v${FORMAT_VERSION}:`;
    // Unlike keys, channels are common to all databases.
    this.#channel = `${this.#prefix}cleared:${Number(new URL(url).pathname.slice(1))}`;
    this.#ttl = ttl;
    this.#leaseMs = leaseMs;
    this.#maxBytes = Math.floor(sizeInM * MEGABYTE);
    this.#link = new Link({ url, timeoutMs, onChange, setUp: (...given) => this.#subscribe(...given) });
  }

  async get(key: CacheKey): Promise<Uint8Array | undefined> {
    const name = nameOf(key);
    const [[held, total], bytes] = (await this.#link.run((redis) =>
      resultsOf(
        redis
          .pipeline()
          .eval(...this.#call(TOUCH, name))
          .getBuffer(this.#entryKey(name)),
      ),
    )) as [[number, number], Buffer | null];
    this.#bytes = total;
    // Copied, because a reply is a view of the socket's buffer, which a cache would keep alive uncounted.
    return held && bytes ? new Uint8Array(bytes) : undefined;
  }

  async set(key: CacheKey, bytes: Uint8Array): Promise<void> {
    if (bytes.length > Math.min(this.#maxBytes / 4, MAX_ENTRY_BYTES)) return this.delete(key);
    const name = nameOf(key);
    const [, total] = await this.#link.run((redis) =>
      resultsOf(
        redis
          .multi()
          .set(this.#entryKey(name), Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
          .eval(...this.#call(ADMIT, name, bytes.length + OVERHEAD, this.#maxBytes, this.#heard)),
      ),
    );
    this.#bytes = total as number;
  }

  async delete(key: CacheKey): Promise<void> {
    this.#bytes = await this.#run<number>(REMOVE, nameOf(key));
  }

  async keys(source: string): Promise<CacheKey[]> {
    return (await this.#run<string[]>(NAMES, source)).map((name) => {
      const [, scope = '', entry = ''] = name.split(':');
      return { source, scope, entry };
    });
  }

  /** Rejects while Redis is down: the entries may still be there when it is back. */
  async clear(filter: CacheFilter): Promise<void> {
    const message = `${this.#id} ${JSON.stringify({ source: filter.source, scope: filter.scope })}`;
    for (let more = 1; more; ) {
      const [left, total, before, cleared] = await this.#run<[number, number, number, number]>(
        CLEAR,
        indexStartOf(filter),
        this.#channel,
        message,
      );
      more = left;
      this.#bytes = total;
      // Other loaders of this process may be on this same store.
      this.#tell(filter, this.#heard >= before ? cleared : 0);
    }
  }

  usage(): { bytes: number; maxBytes: number } {
    return { bytes: this.#bytes, maxBytes: this.#maxBytes };
  }

  lease(key: CacheKey, signal: AbortSignal): Promise<() => void> {
    return takeLease(this.#link, `${this.#prefix}l:${nameOf(key)}`, this.#leaseMs, signal);
  }

  onCleared(listener: (filter: CacheFilter) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Closes the connections. Dispose of the loaders that use it first. */
  dispose(): Promise<void> {
    return this.#link.close();
  }

  async #subscribe(commands: Redis, subscriber: Redis, afterGap: boolean): Promise<void> {
    // Forgotten, because a Redis that has taken over may have a slower clock.
    this.#knownMark = this.#heard || this.#knownMark;
    this.#heard = 0;
    subscriber.on('message', (_, message: string) => {
      const [, cleared, from, filter] = /^(\d+) (\S+) (.*)$/.exec(message) ?? [];
      if (from === this.#id) this.#heard = Math.max(this.#heard, Number(cleared));
      else this.#tell(filterOf(filter), Number(cleared ?? 0));
    });
    await subscriber.subscribe(this.#channel);
    const key = `${this.#prefix}cleared`;
    // A write that even a full Redis takes, and a replica does not.
    await commands.del(`${this.#prefix}probe`);
    if (!(await commands.exists(key))) await commands.set(key, -randomInt(1, 2 ** 47), 'EX', this.#ttl, 'NX');
    const mark = Number(await commands.get(key));
    const missed = afterGap && mark !== this.#knownMark;
    this.#knownMark = mark;
    if (missed) this.#tell({}, mark);
    this.#heard = Math.max(this.#heard, mark);
  }

  #tell(filter: CacheFilter, cleared: number): void {
    for (const listener of [...this.#listeners]) listener(filter);
    this.#heard = Math.max(this.#heard, cleared);
  }

  #entryKey(name: string): string {
    return `${this.#prefix}e:${name}`;
  }

  #call(script: string, ...values: (string | number)[]): [string, 0, ...(string | number)[]] {
    return [script, 0, this.#prefix, this.#ttl, ...values];
  }

  #run<T>(script: string, ...values: (string | number)[]): Promise<T> {
    return this.#link.run((redis) => redis.eval(...this.#call(script, ...values)) as Promise<T>);
  }
}

/** An announcement that cannot be read is taken for a clear of everything, which is always safe. */
function filterOf(json = ''): CacheFilter {
  try {
    return { ...JSON.parse(json) };
  } catch {
    return {};
  }
}
