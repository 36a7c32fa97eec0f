import { randomUUID } from 'node:crypto';
import type { CacheFilter } from '@imageloader/core';
import type { Redis } from 'ioredis';
import { handshake } from './handshake.js';

/** An announcement that cannot be read is taken for a clear of everything, which is always safe. */
function filterOf(json = ''): CacheFilter {
  try {
    return { ...JSON.parse(json) };
  } catch {
    return {};
  }
}

/** Tells this process's listeners what the fleet clears. A message is `<time> <sender> <filter as JSON>`. */
export class Announcements {
  readonly channel: string;
  /** The time of the latest clear that the listeners know of. */
  heard = 0;
  /** How many clears the listeners have been told of. */
  told = 0;
  readonly #id = randomUUID();
  readonly #listeners = new Set<(filter: CacheFilter) => void>();
  /** What the `cleared` key held when last seen. If it is the same after a gap, no eviction was missed. */
  #knownMark: number | undefined;

  constructor(
    private readonly prefix: string,
    database: number,
    private readonly ttl: number,
  ) {
    // Unlike keys, channels are common to all databases.
    this.channel = `${prefix}cleared:${database}`;
  }

  /** The message for a clear of ours. Redis puts the time before it. */
  messageFor({ source, scope }: CacheFilter): string {
    return `${this.#id} ${JSON.stringify({ source, scope })}`;
  }

  listen(listener: (filter: CacheFilter) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  tell(filter: CacheFilter, cleared: number): void {
    this.told++;
    for (const listener of [...this.#listeners]) listener(filter);
    this.heard = Math.max(this.heard, cleared);
  }

  /** On each new pair of connections. `afterGap` says that announcements may have been missed. */
  async subscribe(commands: Redis, subscriber: Redis, afterGap: boolean): Promise<void> {
    // Forgotten, because a Redis that has taken over may have a slower clock.
    this.#knownMark = this.heard || this.#knownMark;
    this.heard = 0;
    subscriber.on('message', (_, message: string) => {
      const [, cleared, from, filter] = /^(\d+) (\S+) (.*)$/.exec(message) ?? [];
      if (from === this.#id) this.heard = Math.max(this.heard, Number(cleared));
      else this.tell(filterOf(filter), Number(cleared ?? 0));
    });
    await subscriber.subscribe(this.channel);
    const mark = await handshake(commands, this.prefix, this.ttl, this.channel);
    const missed = afterGap && mark !== this.#knownMark;
    this.#knownMark = mark;
    if (missed) this.tell({}, mark);
    this.heard = Math.max(this.heard, mark);
  }
}
