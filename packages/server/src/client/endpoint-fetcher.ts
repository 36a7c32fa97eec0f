import { type ErrorCode, type Fetcher, type FetchResponse, ImageLoadError } from '@imageloader/core';
import { writeUrl } from '../protocol/parameters.js';
import type { Problem } from '../protocol/refusal.js';

/**
 * Carries the endpoint and the parameters from a request to its download, and is never sent. As a header it
 * keeps a source's variants apart, while `evict()` and `isCached()` find them all by the source's own URL.
 */
export const ROUTE_HEADER = 'x-imageloader-route';

/** The pipeline tries again after a 503, and refreshes its headers after a 401. */
const RETRIED = [401, 503];

const CODES: Partial<Record<Problem['code'], ErrorCode>> = {
  BAD_SIGNATURE: 'FORBIDDEN_SOURCE',
  CORRUPT_IMAGE: 'CORRUPT_IMAGE',
  ENGINE_UNAVAILABLE: 'ENGINE_UNAVAILABLE',
  FORBIDDEN_SOURCE: 'FORBIDDEN_SOURCE',
  INVALID_REQUEST: 'INVALID_REQUEST',
  LIMIT_EXCEEDED: 'LIMIT_EXCEEDED',
  NETWORK: 'NETWORK',
  NOT_FOUND: 'NOT_FOUND',
  TIMEOUT: 'TIMEOUT',
  UNSUPPORTED_FORMAT: 'UNSUPPORTED_FORMAT',
};

/** An empty object for a body that is not JSON. */
export async function jsonOf<T>({ body }: FetchResponse): Promise<Partial<T>> {
  try {
    if (!body || 'getReader' in body) return { ...(await new Response(body as BodyInit).json()) };
    const decoder = new TextDecoder();
    let text = '';
    for await (const chunk of body) text += decoder.decode(chunk, { stream: true });
    return { ...JSON.parse(text) };
  } catch {
    return {};
  }
}

/** The endpoint's refusal, as the error that a local engine would give. */
export async function errorOf(response: FetchResponse, source: string): Promise<ImageLoadError> {
  const { code, message = `it answered ${response.status}`, originStatus } = await jsonOf<Problem>(response);
  const own = code && Object.hasOwn(CODES, code) ? CODES[code] : undefined;
  const text = `the endpoint refused ${source.replace(/[?#].*/s, '')}: ${message}`;
  return new ImageLoadError(
    own ?? 'HTTP_STATUS',
    text,
    own ? {} : { status: originStatus ?? response.status },
  );
}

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
      const isRefusal = status >= 400 && response.headers.get('content-type')?.includes('json');
      const isRedirect = status > 300 && status < 400 && status !== 304;
      if (isRedirect || (isRefusal && !RETRIED.includes(status))) throw await errorOf(response, url);
      return response;
    },
    dispose: () => inner.dispose?.(),
  };
}
