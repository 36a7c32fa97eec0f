import type { Renderer } from '@imageloader/imaging/render/renderer.js';
import { platform } from '#platform';
import { LruMemoryCache } from '../cache/memory-cache.js';
import type { GlobalConfig } from '../config/global-config.js';
import { MEGABYTE } from '../runtime/megabyte.js';
import { TYPES } from './types.js';

/** What makes each service of `TYPES`. */
export type Makers = Readonly<Record<symbol, () => unknown>>;

/** The default of every service. */
export function defaultsFor(
  config: GlobalConfig,
  renderer: Renderer,
  onStoreFault: (thrown: unknown) => void,
): Makers {
  return {
    [TYPES.Config]: () => config,
    [TYPES.Renderer]: () => renderer,
    [TYPES.Decoders]: () => config.decoders,
    [TYPES.Encoders]: () => config.encoders,
    [TYPES.Clock]: () => ({ now: () => Date.now() }),
    [TYPES.Fetcher]: () => platform.createFetcher(config.fetch),
    [TYPES.MemoryCache]: () =>
      new LruMemoryCache(config.memoryCacheSizeInM * config.memoryCategory * MEGABYTE),
    [TYPES.DiskCache]: () =>
      config.cacheSizeInM === 0 ? null : (config.diskCache ?? platform.createStore(config, onStoreFault)),
  };
}
