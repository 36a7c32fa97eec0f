import { type ImageLoaderInstance, PipelineLoader } from '@imageloader/core';
import { checkInsideRoot } from '../guard/root.js';
import { loopDetected } from '../guard/upstream.js';
import { Refusal } from '../protocol/refusal.js';
import { type Flight, Flights } from './flights.js';
import { Metrics } from './metrics.js';
import { createNegotiator, type ModernFormats } from './negotiate.js';
import { readOrder } from './order.js';
import { RecentReplies } from './recent-replies.js';
import { overloaded, refusalFor, stopping } from './refusal-for.js';
import { makeRendition, type Rendition } from './rendition.js';
import { errorReply, imageReply, optionsReply, type Reply } from './replies.js';
import type { Settings } from './settings.js';

/** All that the endpoint learns of a request. Cookies and credentials are not in it, so they cannot be passed on. */
export interface Ask {
  readonly method: string;
  /** The path is ignored, so the endpoint can be mounted anywhere. */
  readonly url: string;
  readonly accept: string;
  readonly ifNoneMatch: string;
  /** Whether an endpoint sent it, in search of a path of its upstream. */
  readonly isLoop: boolean;
  /** Takes the function to call if the client leaves. */
  onGone(leave: () => void): void;
}

/** The way of a request: recent replies, checks, admission, the loader. */
export class Endpoint {
  readonly recent: RecentReplies;
  readonly #metrics = new Metrics();
  readonly #negotiate: (accept: string) => ModernFormats;
  readonly #admitted: Flights<Rendition>;
  /** Requests that came while the queue was full, and may only look in the caches. */
  readonly #lookUps: Flights<Rendition>;
  #closed = false;

  constructor(
    private readonly loader: ImageLoaderInstance,
    private readonly settings: Settings,
  ) {
    const { memoryCacheSizeInM, memoryCategory } = loader.config;
    this.recent = new RecentReplies((memoryCacheSizeInM * memoryCategory * 2 ** 20) / 4);
    this.#negotiate = createNegotiator(settings.avif);
    const cancelLoads = (flight: Flight) => loader.cancelByTag(flight);
    this.#admitted = new Flights(settings.timeoutMs, cancelLoads);
    this.#lookUps = new Flights(settings.timeoutMs, cancelLoads);
  }

  /** Never throws or rejects. A recent reply comes in this same turn. */
  answer(ask: Ask): Reply | Promise<Reply> {
    const { method, url } = ask;
    const now = Date.now();
    if (method === 'OPTIONS') return this.#sent(ask, optionsReply(this.settings), 0);
    if (method !== 'GET' && method !== 'HEAD')
      return this.#sent(ask, errorReply(new Refusal(405, 'INVALID_REQUEST', 'use GET or HEAD')), 0);
    if (ask.isLoop) return this.#sent(ask, errorReply(loopDetected()), 0);
    const query = url.slice(url.indexOf('?') + 1 || url.length);
    const formats = this.#negotiate(ask.accept);
    const key = `${formats[0]} ${formats.length} ${query}`;
    const recent = this.recent.get(key, now);
    if (recent) {
      this.#metrics.recentHits++;
      return this.#sent(ask, imageReply(recent, ask.ifNoneMatch, now, this.settings), 0);
    }
    return this.#load(key, query, formats, ask)
      .then((rendition) => imageReply(rendition, ask.ifNoneMatch, Date.now(), this.settings))
      .catch((thrown) => errorReply(refusalFor(thrown) ?? this.#unexpected(thrown)))
      .then((reply) => this.#sent(ask, reply, Date.now() - now));
  }

  metrics(): string {
    return this.#metrics.text(this.loader.stats(), this.#admitted.size, this.recent.bytes);
  }

  /** From now on every request gets 503: a load would start the loader again, with nobody to dispose of it. */
  close(): void {
    this.#closed = true;
    this.recent.clear();
    for (const flights of [this.#admitted, this.#lookUps]) flights.stopAll(stopping());
  }

  async #load(key: string, query: string, formats: ModernFormats, { onGone }: Ask): Promise<Rendition> {
    if (this.#closed) throw stopping();
    const { loader, settings, recent } = this;
    const order = readOrder(query, formats, loader, settings);
    const name = 'name' in order.source ? order.source.name : undefined;
    const { stamp } = order.source;
    const { generation } = recent;
    // A request that comes after an eviction or a change of the file must not get what was begun before it.
    const flightKey = `${generation} ${JSON.stringify(stamp)} ${key}`;
    const cachedOnly = this.#admitted.size >= settings.maxPending && !this.#admitted.has(flightKey);
    const isPipeline = loader.getActualLoader() instanceof PipelineLoader;
    // Any other ILoader might take a look-up for an order to render.
    if (cachedOnly && !isPipeline) throw overloaded();
    return (cachedOnly ? this.#lookUps : this.#admitted).join(flightKey, onGone, async (flight) => {
      if (name !== undefined && !isPipeline) await checkInsideRoot(settings.root!, name);
      const rendition = await makeRendition(order, { loader, settings, flight, cachedOnly });
      // onlyFromCache() takes a copy of any age, which the origin may have forbidden.
      if (cachedOnly && (rendition.expiresAt ?? Infinity) <= Date.now()) throw overloaded();
      // With no file to watch, nothing would tell when a file's picture goes out of date.
      if (name === undefined || stamp?.isFile) recent.set(key, rendition, stamp, generation);
      return rendition;
    });
  }

  #unexpected(thrown: unknown): Refusal {
    this.loader.config.events.warn('a request failed unexpectedly', thrown);
    return new Refusal(500, 'INTERNAL', "the picture could not be made; the server's log says why");
  }

  #sent({ method }: Ask, reply: Reply, milliseconds: number): Reply {
    const { status, headers } = reply;
    const { cors } = this.settings;
    if (cors) {
      headers['access-control-allow-origin'] = cors;
      headers['access-control-expose-headers'] = 'age, date, etag, retry-after';
    }
    const sent = method === 'HEAD' ? { status, headers } : reply;
    this.#metrics.replied(status, sent.body?.length ?? 0, milliseconds);
    return sent;
  }
}
