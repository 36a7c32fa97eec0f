import type { GlobalConfig } from '@imageloader/core';

/** Where a `RemoteLoader` sends its requests under one configuration. Both URLs are whole. */
export interface Route {
  readonly config: GlobalConfig;
  readonly endpoint: string;
  /** Ends with a slash. */
  readonly rootUrl: string;
}

/** Undefined for anything but an http or https URL with no query. */
export function placeOf(given: string | URL, base: string | undefined): string | undefined {
  try {
    const { href } = new URL(given, base);
    return /^https?:[^?#]*$/.test(href) ? href : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined where a path has no page to start from: a page's code may also run on a server. */
export function routeFor(
  config: GlobalConfig,
  given: { readonly endpoint: string | URL; readonly rootUrl?: string | URL | undefined },
): Route | undefined {
  const base = config.baseUrl ?? globalThis.document?.baseURI ?? globalThis.location?.href;
  const endpoint = placeOf(given.endpoint, base);
  const root = given.rootUrl ? placeOf(given.rootUrl, base ?? endpoint) : placeOf('/', endpoint);
  return endpoint && root ? { config, endpoint, rootUrl: root.replace(/\/?$/, '/') } : undefined;
}
