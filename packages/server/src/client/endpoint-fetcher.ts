import type { Fetcher } from '@imageloader/core';
import { writeUrl } from '../protocol/parameters.js';
import { ERROR_HEADER } from '../protocol/refusal.js';
import { errorOf } from './endpoint-replies.js';

/**
 * Carries the endpoint and the parameters from a request to its download, and is never sent. As a header it
 * keeps a source's variants apart, while `evict()` and `isCached()` find them all by the source's own URL.
 */
export const ROUTE_HEADER = 'x-imageloader-route';

/** The pipeline tries again after a 503, and refreshes its headers after a 401. */
const RETRIED = [401, 503];

/** Sends to the endpoint what has a route, and anything else, such as a file to save, to its own URL. */
export function endpointFetcher(
  inner: Fetcher,
  rootUrl: string,
  sign: (url: string, signal: AbortSignal) => string | Promise<string>,
): Fetcher {
  return {
    async fetch({ headers: { [ROUTE_HEADER]: route, ...headers }, ...request }) {
      if (route === undefined) return inner.fetch({ ...request, headers });
      const { url, signal } = request;
      const [endpoint = '', parameters = ''] = route.split('?');
      const source = url.startsWith(rootUrl) ? `/${url.slice(rootUrl.length).replace(/^\/+/, '')}` : url;
      const address = new URL(await sign(writeUrl(endpoint, source, parameters), signal), endpoint);
      const response = await inner.fetch({ ...request, url: address.href, headers });
      const { status } = response;
      const isRefusal =
        status >= 400 &&
        (response.headers.get(ERROR_HEADER) || response.headers.get('content-type')?.includes('json'));
      const isRedirect = status > 300 && status < 400 && status !== 304;
      if (isRedirect || (isRefusal && !RETRIED.includes(status))) throw await errorOf(response, url);
      return response;
    },
    dispose: () => inner.dispose?.(),
  };
}
