import type { Renderer } from '@imageloader/imaging/render/renderer.js';
import type { OwnCodecs } from '@imageloader/imaging/render/with-codecs.js';
import { platform } from '#platform';
import { LruMemoryCache, type MemoryCache } from '../cache/memory-cache.js';
import type { GlobalConfig } from '../config/global-config.js';
import type { CacheStore } from '../contracts/cache-store.js';
import type { Clock } from '../contracts/clock.js';
import type { Fetcher } from '../contracts/fetcher.js';
import { MEGABYTE } from '../runtime/megabyte.js';

/** The replaceable parts of a loader. */
export interface Parts extends OwnCodecs {
  readonly config: GlobalConfig;
  readonly renderer: Renderer;
  readonly clock: Clock;
  readonly fetcher: Fetcher;
  readonly memory: MemoryCache;
  readonly store: CacheStore | null;
}

export type StoreFaultListener = (thrown: unknown) => void;

/** What makes each service, unless a module binds another. */
export const defaults = {
  clock: (): Clock => ({ now: () => Date.now() }),
  fetcher: (config: GlobalConfig) => platform.createFetcher(config.fetch),
  memory: (config: GlobalConfig) =>
    new LruMemoryCache(config.memoryCacheSizeInM * config.memoryCategory * MEGABYTE),
  store: (config: GlobalConfig, onFault: StoreFaultListener) =>
    config.cacheSizeInM === 0 ? null : (config.diskCache ?? platform.createStore(config, onFault)),
};

/** The parts of a loader that has no modules, and so needs no container. */
export function defaultParts(
  config: GlobalConfig,
  { renderer }: { renderer: Renderer },
  onFault: StoreFaultListener,
): Parts {
  return {
    config,
    renderer,
    decoders: config.decoders,
    encoders: config.encoders,
    clock: defaults.clock(),
    fetcher: defaults.fetcher(config),
    memory: defaults.memory(config),
    store: defaults.store(config, onFault),
  };
}
