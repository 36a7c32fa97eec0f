import {
  type Consumer,
  ContainerModule,
  type Fetcher,
  type GlobalConfig,
  type ILoader,
  ImageLoadError,
  IS_LAST,
  type LoaderStats,
  PipelineLoader,
  type SingleConfig,
  TYPES,
} from '@imageloader/core';
import { endpointFetcher } from './endpoint-fetcher.js';
import { finishedRenderer } from './finished-renderer.js';
import { remoteInfo, remotePlaceholder } from './remote-info.js';
import { type RemoteLoaderOptions, resolveOptions } from './remote-options.js';
import { type Route, routeFor } from './route.js';
import { isPlain, obstacleIn, routed, routedThumbnail } from './routed.js';
import { sourceUrl } from './source-url.js';

const cannot = (message: string) => new ImageLoadError('INVALID_REQUEST', `RemoteLoader ${message}`);

/**
 * An engine that has the endpoint make each picture. Caching, sharing, priorities, retries and progress
 * are as with any other. The `headers` option and `header()` go to the endpoint, which passes none on.
 */
export class RemoteLoader implements ILoader {
  /** `'remote'`, which results give as their `engine`. */
  readonly name: string = finishedRenderer.name;
  readonly #options: ReturnType<typeof resolveOptions>;
  readonly #pipeline = new PipelineLoader(finishedRenderer);
  readonly #engines: readonly ILoader[];
  #connection: { readonly route: Route; readonly fetcher: Fetcher } | undefined;

  /** Pass it as the `engine` option. The loader then calls the other members, which reach `local` too. */
  constructor(options: RemoteLoaderOptions) {
    this.#options = resolveOptions(options);
    this.#engines = options.local ? [this.#pipeline, options.local] : [this.#pipeline];
  }

  /** Finds the endpoint from `baseUrl` or the page. With neither, only a load fails. */
  async init(config: GlobalConfig): Promise<void> {
    const { sign, local } = this.#options;
    const route = routeFor(config, this.#options);
    this.#connection = undefined;
    const reroute = new ContainerModule(({ onActivation }) =>
      onActivation<Fetcher>(TYPES.Fetcher, (_, inner) => {
        this.#connection = route && { route, fetcher: endpointFetcher(inner, route.rootUrl, sign) };
        return this.#connection?.fetcher ?? inner;
      }),
    );
    const rerouted = { ...config, modules: [...config.modules, reroute] };
    await Promise.all([this.#pipeline.init(rerouted), local?.init?.(config)]);
  }

  /** Sends a request to the endpoint, or to `local` if the endpoint cannot do it. */
  request(request: SingleConfig, consumer: Consumer, signal: AbortSignal): ReturnType<ILoader['request']> {
    if (!this.#connection)
      throw cannot('has no page for its endpoint to start from; give a whole URL, or baseUrl');
    const { route, fetcher } = this.#connection;
    const { output } = request;
    const url = sourceUrl(request.source, route);
    const obstacle =
      url === undefined
        ? 'a source that has no http or https URL, or one with a password'
        : obstacleIn(request, route);
    if (url === undefined || obstacle) {
      const { local } = this.#options;
      if (local) return local.request(request, consumer, signal);
      throw cannot(`cannot ask the endpoint for ${obstacle}; give it a local engine`);
    }
    request.acknowledge?.(request);
    if (output === 'source') return this.#pipeline.request(request, consumer, signal);
    // To preload a bare source is to have the endpoint fetch it, after which any size is quick.
    const wantsInfo = output === 'info' || (output === 'preload' && isPlain(request, route));
    if (wantsInfo || (output === 'bitmap' && request.asPlaceholder)) {
      return (wantsInfo ? remoteInfo : remotePlaceholder)(url, request, route, fetcher, signal).then((info) =>
        consumer.onNewResult({ ...info, dataSource: 'network' }, IS_LAST),
      );
    }
    const changes = { ...routed(request, url, route), thumbnail: routedThumbnail(request, route) };
    return this.#pipeline.request(request.derive(changes), consumer, signal);
  }

  /** Holds requests that have not started. */
  pause(): void {
    for (const engine of this.#engines) engine.pause?.();
  }

  /** Releases the requests that `pause()` held. */
  resume(): void {
    for (const engine of this.#engines) engine.resume?.();
  }

  /** Whether this side holds any picture of the source. The endpoint is not asked. */
  async isCached(url: string): Promise<boolean> {
    return (await this.#all((engine) => engine.isCached?.(url))).includes(true);
  }

  /** Frees memory as far as the `TrimLevel` asks. */
  trimMemory(level: number): void {
    for (const engine of this.#engines) engine.trimMemory?.(level);
  }

  /** Drops the memory cache. */
  clearMemory(): void {
    for (const engine of this.#engines) engine.clearMemory?.();
  }

  /** Drops the memory cache, and the pools of `local`. */
  clearAllMemoryCaches(): void {
    for (const engine of this.#engines) (engine.clearAllMemoryCaches ?? engine.clearMemory)?.call(engine);
  }

  /** Removes everything from this side's caches. */
  async clearDiskCache(): Promise<void> {
    await this.#all((engine) => engine.clearDiskCache?.());
  }

  /** Removes one source from this side's caches. A page cannot evict from the endpoint. */
  async evict(url: string): Promise<void> {
    await this.#all((engine) => engine.evict?.(url));
  }

  /** Removes one user's entries from this side's caches. */
  async clearScope(scope: string): Promise<void> {
    await this.#all((engine) => engine.clearScope?.(scope));
  }

  /** The counts of what went to the endpoint. */
  stats(): LoaderStats {
    return this.#pipeline.stats();
  }

  /** Closes its caches and connections. */
  async dispose(): Promise<void> {
    await this.#all((engine) => engine.dispose?.());
  }

  #all<T>(call: (engine: ILoader) => T): Promise<Awaited<T>[]> {
    return Promise.all(this.#engines.map(call));
  }
}
