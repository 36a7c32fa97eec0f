import type { ILoader } from '@imageloader/core';
import { checkFunction, checkNames, invalid } from '../options/check.js';
import { placeOf } from './route.js';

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

const CALL = 'new RemoteLoader';

function checkPlace(name: string, place: string | URL): string | URL {
  if (place && placeOf(place, 'http://page')) return place;
  throw invalid(CALL, `${name} as a path or an http or https URL, with no query`, place);
}

export function resolveOptions(options: RemoteLoaderOptions) {
  const endpoint = checkPlace('endpoint', options?.endpoint);
  const { rootUrl, sign = (url) => url, local } = options;
  if (local !== undefined && typeof local?.request !== 'function')
    throw invalid(CALL, 'local as an engine, such as new CanvasLoader()', local);
  const resolved = {
    endpoint,
    rootUrl: rootUrl === undefined ? undefined : checkPlace('rootUrl', rootUrl),
    sign: checkFunction(CALL, 'sign', sign),
    local,
  } as const satisfies Record<keyof RemoteLoaderOptions, unknown>;
  checkNames(CALL, options, resolved);
  return resolved;
}
