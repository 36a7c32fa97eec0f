import { availableParallelism } from 'node:os';
import type { GlobalConfig, PendingRender, Picture } from '@imageloader/core';
import { LRUCache } from 'lru-cache';
import { Refusal } from '../protocol/refusal.js';
import { DrawingQueue } from './drawing-queue.js';
import type { Flight } from './flights.js';
import { asLoadError } from './refusal-for.js';
import type { Settings } from './settings.js';

/** How long a source that used up its requests' time is refused. */
const REFUSED_MS = 5 * 60_000;

/** Keeps one render from harming the rest: by its memory, by its time, or by taking their place in the queue. */
export class RenderAdmission {
  readonly drawings: DrawingQueue;
  /**
   * For each source, how long its renders ran for requests that then timed out. The loader cannot count these
   * against `maxRenderMs`: a request starts before its render, so it cancels the render just short of that limit.
   */
  readonly #wastedMs = new LRUCache<string, number>({ max: 1000, ttl: REFUSED_MS });

  constructor(
    private readonly concurrency: GlobalConfig['concurrency'],
    private readonly settings: Settings,
  ) {
    const cores = Math.min(concurrency.cpu, availableParallelism());
    this.drawings = new DrawingQueue(Math.max(Math.floor(cores / 2), 1), settings.maxPending);
  }

  async admit(render: PendingRender, flight: Flight): Promise<Picture> {
    this.#check(render);
    const { signal, sourceKey } = render;
    let ranMs = 0;
    let startedAt: number | undefined;
    const start = () => {
      startedAt = performance.now();
    };
    const stop = () => {
      if (startedAt !== undefined) ranMs += performance.now() - startedAt;
      startedAt = undefined;
    };
    const count = () => {
      stop();
      if (sourceKey !== undefined && flight.stoppedBy?.code === 'TIMEOUT')
        this.#wastedMs.set(sourceKey, (this.#wastedMs.get(sourceKey) ?? 0) + ranMs);
    };
    const run = async (attempt: AbortSignal) => {
      // The source may have run out of time while this one waited.
      this.#check(render);
      start();
      return render.run(attempt).finally(stop);
    };
    signal.addEventListener('abort', count);
    try {
      return await (render.header.format === 'svg'
        ? this.drawings.run({ signal, run })
        : render.queue(start));
    } finally {
      signal.removeEventListener('abort', count);
    }
  }

  #check({ label, memory, sourceKey }: PendingRender): void {
    const { decodeMemoryInM } = this.concurrency;
    const needed = Math.ceil(memory / 2 ** 20);
    if (needed > decodeMemoryInM) {
      const message = `the picture needs ${needed} MB to render, over concurrency.decodeMemoryInM (${decodeMemoryInM})`;
      throw asLoadError('LIMIT_EXCEEDED', new Refusal(422, 'LIMIT_EXCEEDED', message), label);
    }
    // A request that timed out mostly in a queue or a download says nothing about its source.
    const { timeoutMs } = this.settings;
    if (sourceKey !== undefined && (this.#wastedMs.get(sourceKey) ?? 0) >= timeoutMs / 2) {
      const message = `url lately could not be rendered within ${timeoutMs} ms, and is refused for a few minutes`;
      throw asLoadError('TIMEOUT', new Refusal(504, 'TIMEOUT', message), label);
    }
  }
}
