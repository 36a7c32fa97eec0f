import { ImageLoadError } from '@imageloader/imaging/errors/image-load-error.js';
import type { Fetcher, FetchRequest, FetchResponse } from '../contracts/fetcher.js';
import type { HeaderMap } from '../request/headers.js';
import { parseUrl } from '../request/source.js';

const MAX_HOPS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];

/** Any header of the app's may be a secret, so only these follow a redirect to another origin. */
const HARMLESS = ['accept', 'accept-language', 'user-agent'];

export interface Arrival {
  readonly response: FetchResponse;
  /** The headers of the redirects on the way. */
  readonly hops: readonly FetchResponse['headers'][];
  /** Where the redirects led, or '' if there were none. */
  readonly resource: string;
}

/** Lets the connection go without reading the body. */
export function discard({ body }: FetchResponse): void {
  if (body && 'getReader' in body) body.cancel().catch(() => {});
  else (body as { destroy?(): void } | null)?.destroy?.();
}

/** `validatorsFor` gives the conditional headers for a resource: those of one file say nothing about another. */
export async function followRedirects(
  fetcher: Fetcher,
  request: FetchRequest,
  validatorsFor: (resource: string) => HeaderMap,
  label: string,
): Promise<Arrival> {
  let { url, headers } = request;
  const hops: FetchResponse['headers'][] = [];
  for (;;) {
    const resource = hops.length === 0 ? '' : url;
    const response = await fetcher.fetch({
      ...request,
      url,
      headers: { ...headers, ...validatorsFor(resource) },
    });
    const location = response.headers.get('location');
    if (!REDIRECTS.includes(response.status) || location === null) return { response, hops, resource };
    discard(response);
    if (hops.push(response.headers) > MAX_HOPS) {
      throw new ImageLoadError(
        'NETWORK',
        `${label} redirects more than ${MAX_HOPS} times; check the origin for a loop`,
      );
    }
    const next = parseUrl(location, url);
    if (!next || !/^https?:$/.test(next.protocol)) {
      throw new ImageLoadError(
        'FORBIDDEN_SOURCE',
        `${label} redirects to an address that is not http or https`,
      );
    }
    if (next.origin !== new URL(url).origin) {
      headers = Object.fromEntries(Object.entries(headers).filter(([name]) => HARMLESS.includes(name)));
    }
    next.username = next.password = '';
    url = next.href;
  }
}
