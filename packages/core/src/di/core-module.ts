import { ContainerModule } from 'inversify';
import { platform } from '#platform';
import { LruMemoryCache } from '../cache/memory-cache.js';
import type { GlobalConfig } from '../config/global-config.js';
import { MEGABYTE } from '../config/megabyte.js';
import type { Renderer } from '../render/renderer.js';
import { TYPES } from './types.js';

/** The default of every service. Each is made only if no later module has rebound it. */
export function coreModule(
  config: GlobalConfig,
  renderer: Renderer,
  onStoreFault: (thrown: unknown) => void,
): ContainerModule {
  return new ContainerModule(({ bind }) => {
    bind(TYPES.Config).toConstantValue(config);
    bind(TYPES.Renderer).toConstantValue(renderer);
    bind(TYPES.Decoders).toConstantValue(config.decoders);
    bind(TYPES.Encoders).toConstantValue(config.encoders);
    bind(TYPES.Clock).toConstantValue({ now: () => Date.now() });
    bind(TYPES.Fetcher).toDynamicValue(() => platform.createFetcher(config.fetch));
    bind(TYPES.MemoryCache).toDynamicValue(
      () => new LruMemoryCache(config.memoryCacheSizeInM * config.memoryCategory * MEGABYTE),
    );
    bind(TYPES.DiskCache).toDynamicValue(() =>
      config.cacheSizeInM === 0 ? null : (config.diskCache ?? platform.createStore(config, onStoreFault)),
    );
  });
}
