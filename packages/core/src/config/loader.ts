import type { SingleConfig } from '../builder/single-config.js';
import type { Consumer } from '../contracts/consumer.js';
import type { LoaderStats } from '../contracts/stats.js';
import type { PriorityMode } from '../request/enums.js';
import type { GlobalConfig } from './global-config.js';

/** What a loader may return from `request()`, to hear of later changes. */
export interface RequestControl {
  /** The caller changed the request's priority. */
  setPriority(priority: PriorityMode): void;
}

/** An engine. It needs only `name` and `request`. Extend `PipelineLoader` to get fetching, caching and scheduling. */
export interface ILoader {
  /** Results carry it as `engine`. */
  readonly name: string;
  /**
   * The operations other than the basic filters, and the file options, that it carries out, such as `'crop'`. A request
   * that uses any other fails, unless this loader passes it on to one of ours. Default: none.
   */
  readonly features?: readonly string[] | undefined;
  /**
   * Produces what `config` describes, in the form of `config.output`, and ends `consumer`.
   * Throwing or rejecting counts as a failure. `signal` aborts when the caller has left.
   */
  request(
    config: SingleConfig,
    consumer: Consumer,
    signal: AbortSignal,
  ): void | Promise<void> | RequestControl;
  /** Called before the first request. Requests wait for it. */
  init?(config: GlobalConfig): void | Promise<void>;
  /** Holds work that has not started. Without it, the facade holds new requests. */
  pause?(): void;
  /** Releases held work. */
  resume?(): void;
  /** Whether any cache holds this URL, cache key or path. Uses no network. */
  isCached?(url: string): boolean | Promise<boolean>;
  /** Frees memory, as much as the `TrimLevel` asks. */
  trimMemory?(level: number): void;
  /** Drops the memory cache. */
  clearMemory?(): void;
  /** Drops the memory cache, pools and the engine's own caches. */
  clearAllMemoryCaches?(): void;
  /** Removes everything from every tier. */
  clearDiskCache?(): void | Promise<void>;
  /** Removes one source, with all its variants, from every tier. */
  evict?(url: string): void | Promise<void>;
  /** Removes one scope's entries from every tier. */
  clearScope?(scope: string): void | Promise<void>;
  /** Counts since `init`. */
  stats?(): LoaderStats;
  /** Called when no configuration uses this loader and its loads have ended. */
  dispose?(): void | Promise<void>;
}
