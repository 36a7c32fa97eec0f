import { realpath } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { ImageLoader, type ImageLoaderInstance } from '@imageloader/core';
import { guardedOptions } from '../guard/guarded-options.js';
import { nameOf } from '../guard/source.js';
import { answerFetch, answerNode } from './adapters.js';
import { Endpoint } from './endpoint.js';
import type { ImageHandlerOptions } from './options.js';
import { resolveSettings } from './settings.js';

/** An image endpoint. Its functions may be passed on without it. */
export interface ImageHandler {
  /** For servers built on `Request` and `Response`, such as Hono or a route of Next. It never rejects. */
  readonly fetch: (request: Request) => Promise<Response>;
  /** For `node:http`, Express and the like. */
  readonly node: (request: IncomingMessage, response: ServerResponse) => void;
  /** Removes a source, named as in the `url` parameter, from every tier and every process on the store. */
  readonly evict: (url: string) => Promise<void>;
  /** Removes everything from every tier and every process on the store. */
  readonly clear: () => Promise<void>;
  /** Hears the loader's events. `error` has the detail that replies leave out. */
  readonly on: ImageLoaderInstance['on'];
  /** Counts since the start, in Prometheus's text format. */
  readonly metrics: () => string;
  /** Cancels running loads and stops the engine. You dispose of your own `diskCache`. */
  readonly dispose: () => Promise<void>;
}

/** Makes an endpoint that answers `GET ?url=<source>&w=<width>&q=<quality>` under any path. */
export function createImageHandler(options: ImageHandlerOptions): ImageHandler {
  const settings = resolveSettings(options);
  const { root } = settings;
  const loader = ImageLoader.create({ ...guardedOptions(settings.loader, settings), assetsDir: root });
  const endpoint = new Endpoint(loader, settings);
  const forget = () => endpoint.recent.clear();
  const stopListening = settings.loader.diskCache?.onCleared?.(forget);

  async function clearing(clear: () => Promise<void>): Promise<void> {
    forget();
    await clear().finally(forget);
  }

  /** The loader knows a file by its real path. */
  async function cacheNameOf(url: string): Promise<string> {
    if (root === undefined || !/^\//.test(url)) return url;
    const name = nameOf(url);
    return realpath(join(root, name)).catch(async () => join(await realpath(root), name));
  }

  return {
    fetch: (request) => answerFetch(endpoint, request),
    node: (request, response) => answerNode(endpoint, request, response),
    evict: (url) => clearing(async () => loader.evict(await cacheNameOf(url))),
    clear: () => clearing(() => loader.clearDiskCache()),
    on: (event, listener) => loader.on(event, listener),
    metrics: () => endpoint.metrics(),
    async dispose() {
      stopListening?.();
      await clearing(() => loader.dispose());
    },
  };
}
