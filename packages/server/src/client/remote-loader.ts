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
  type RequestFields,
  type SingleConfig,
  TYPES,
} from '@imageloader/core';
import { endpointFetcher } from './endpoint-fetcher.js';
import { finishedRenderer } from './finished-renderer.js';
import { remoteInfo } from './remote-info.js';
import { isPlain, obstacleIn, routed } from './routed.js';
import { sourceUrl } from './source-url.js';

/** The options of `RemoteLoader`. */
export interface RemoteLoaderOptions {
  /** Where the endpoint is mounted, with no query. A path starts from `baseUrl` or the page. */
  readonly endpoint: string | URL;
  /** A source under this URL is sent as a file under the endpoint's root. Default: the endpoint's origin. */
  readonly rootUrl?: string | URL | undefined;
  /** Has your server sign a URL. It is called only when one is about to be fetched. Default: not signed. */
  readonly sign?: ((url: string, signal: AbortSignal) => string | Promise<string>) | undefined;
  /** The engine for what the endpoint cannot do, such as a blob or a postprocessor. Default: those fail. */
  readonly local?: ILoader | undefined;
}

function placeOf(given: string | URL, base: string | undefined): string | undefined {
  try {
    const { href } = new URL(given, base);
    return /^https?:[^?#]*$/.test(href) ? href : undefined;
  } catch {
    return undefined;
  }
}

const invalid = (message: string) => new ImageLoadError('INVALID_REQUEST', `RemoteLoader ${message}`);

/**
 * An engine that has the endpoint make each picture. Caching, sharing, priorities, retries and progress
 * are as with any other. The `headers` option and `header()` go to the endpoint, which passes none on.
 */
export class RemoteLoader implements ILoader {
  readonly name = finishedRenderer.name;
  readonly #options: RemoteLoaderOptions;
  readonly #pipeline = new PipelineLoader(finishedRenderer);
  readonly #engines: readonly ILoader[];
  #route: { config: GlobalConfig; endpoint: string; rootUrl: string; fetcher: Fetcher } | undefined;

  constructor(options: RemoteLoaderOptions) {
    const places = [options?.endpoint, options?.rootUrl ?? '/'];
    if (!places.every((place) => place && placeOf(place, 'http://page')))
      throw invalid('expected endpoint, and any rootUrl, as a path or an http or https URL, with no query');
    this.#options = options;
    this.#engines = options.local ? [this.#pipeline, options.local] : [this.#pipeline];
  }

  async init(config: GlobalConfig): Promise<void> {
    const { endpoint: given, rootUrl: root, sign = (url) => url, local } = this.#options;
    const base = config.baseUrl ?? globalThis.document?.baseURI ?? globalThis.location?.href;
    const endpoint = placeOf(given, base);
    const rootUrl = placeOf(root ?? '/', root ? (base ?? endpoint) : endpoint)?.replace(/\/?$/, '/');
    this.#route = undefined;
    const reroute = new ContainerModule(({ onActivation }) =>
      onActivation<Fetcher>(TYPES.Fetcher, (_, inner) => {
        // A page's code may also run on a server, where a path leads nowhere. Only a load fails there.
        if (endpoint === undefined || rootUrl === undefined) return inner;
        this.#route = { config, endpoint, rootUrl, fetcher: endpointFetcher(inner, rootUrl, sign) };
        return this.#route.fetcher;
      }),
    );
    const rerouted = { ...config, modules: [...config.modules, reroute] };
    await Promise.all([this.#pipeline.init(rerouted), local?.init?.(config)]);
  }

  request(request: SingleConfig, consumer: Consumer, signal: AbortSignal): ReturnType<ILoader['request']> {
    if (!this.#route)
      throw invalid('has no page for its endpoint to start from; give a whole URL, or baseUrl');
    const { config, endpoint, rootUrl } = this.#route;
    const { output } = request;
    const url = sourceUrl(request.source, config, rootUrl);
    const obstacle = url === undefined ? 'a source that has no http or https URL' : obstacleIn(request);
    if (url === undefined || obstacle) {
      const { local } = this.#options;
      if (local) return local.request(request, consumer, signal);
      throw invalid(`cannot ask the endpoint for ${obstacle}; give it a local engine`);
    }
    if (output === 'source') return this.#pipeline.request(request, consumer, signal);
    // To preload a bare source is to have the endpoint fetch it, after which any size is quick.
    if (output === 'info' || (output === 'preload' && isPlain(request))) {
      return remoteInfo({ ...this.#route, url }, request, config, signal).then((info) =>
        consumer.onNewResult({ ...info, dataSource: 'network' }, IS_LAST),
      );
    }
    const changes = { ...routed(request, url, endpoint), thumbnail: this.#thumbnailOf(request) };
    return this.#pipeline.request(request.derive(changes), consumer, signal);
  }

  pause(): void {
    for (const engine of this.#engines) engine.pause?.();
  }

  resume(): void {
    for (const engine of this.#engines) engine.resume?.();
  }

  async isCached(url: string): Promise<boolean> {
    return (await this.#all((engine) => engine.isCached?.(url))).includes(true);
  }

  trimMemory(level: number): void {
    for (const engine of this.#engines) engine.trimMemory?.(level);
  }

  clearMemory(): void {
    for (const engine of this.#engines) engine.clearMemory?.();
  }

  clearAllMemoryCaches(): void {
    for (const engine of this.#engines) (engine.clearAllMemoryCaches ?? engine.clearMemory)?.call(engine);
  }

  async clearDiskCache(): Promise<void> {
    await this.#all((engine) => engine.clearDiskCache?.());
  }

  /** On this side only. A page cannot evict from the endpoint. */
  async evict(url: string): Promise<void> {
    await this.#all((engine) => engine.evict?.(url));
  }

  async clearScope(scope: string): Promise<void> {
    await this.#all((engine) => engine.clearScope?.(scope));
  }

  /** The counts of what went to the endpoint. */
  stats(): LoaderStats {
    return this.#pipeline.stats();
  }

  async dispose(): Promise<void> {
    await this.#all((engine) => engine.dispose?.());
  }

  #all<T>(call: (engine: ILoader) => T): Promise<Awaited<T>[]> {
    return Promise.all(this.#engines.map(call));
  }

  /** A preview that the endpoint cannot make is only a preview missed. */
  #thumbnailOf(request: RequestFields): RequestFields | undefined {
    const { thumbnail, output, pixelRatio } = request;
    if (thumbnail === undefined || output === 'preload') return undefined;
    const preview: RequestFields =
      typeof thumbnail === 'number'
        ? { ...request, pixelRatio: Math.max(pixelRatio * thumbnail, 0.01), dontAnimate: true }
        : { ...thumbnail, output, pixelRatio: output === 'display' ? pixelRatio : thumbnail.pixelRatio };
    const { config, endpoint, rootUrl } = this.#route!;
    const url = sourceUrl(preview.source, config, rootUrl);
    return url === undefined || obstacleIn(preview)
      ? undefined
      : { ...preview, ...routed(preview, url, endpoint) };
  }
}
