import { ImageLoadError } from '@imageloader/core';
import { expected } from '../protocol/read-query.js';
import { badRequest, Refusal } from '../protocol/refusal.js';

/**
 * Marks a request for a path of the upstream. The loader drops it at a redirect to another origin, so only a
 * chain that never left the upstream may reach the upstream's address. It is also sent, and an endpoint that
 * receives it knows that it is being asked by itself.
 */
export const UPSTREAM_HEADER = 'x-imageloader-upstream';

const LOOP_DETECTED = 508;
const LOOP = 'url leads back to an image endpoint; give the path of the original';

/** The reply to a request that carries `UPSTREAM_HEADER`. */
export const loopDetected = () => new Refusal(LOOP_DETECTED, 'INVALID_REQUEST', LOOP);

/** Turns the upstream's `loopDetected()` reply into the client's error. */
export function checkNoLoop(response: Response): Response {
  if (response.status !== LOOP_DETECTED) return response;
  response.body?.cancel().catch(() => {});
  throw new ImageLoadError('FORBIDDEN_SOURCE', LOOP, { cause: badRequest(LOOP) });
}

/** Reads `http://host:3000`. Undefined for anything that is more or less than an origin. */
export function parseUpstream(given: unknown): string | undefined {
  const url = URL.canParse(String(given)) ? new URL(String(given)) : undefined;
  return url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` ? url.origin : undefined;
}

/** The upstream's URL for a path with any query. `name` is that path as `nameOf()` decoded it. */
export function upstreamUrl(upstream: string, path: string, name: string): string {
  // Joined as text: resolving it against the upstream would let the path name another host.
  const url = new URL(upstream + path);
  // Parsers drop control characters and read a backslash as a slash, and servers redirect `//host` to that host.
  if (/^[^?#]*(\\|%5c)|\p{Cc}/iu.test(path) || /^\/(\/|%2f)/i.test(url.pathname))
    throw expected('url', 'a path that starts with one / and has no backslash or control character', path);
  // Next's own optimizer would ask again without our header.
  if (/(^|\/)_next\/image(\/|$)/.test(name)) throw badRequest(LOOP);
  url.hash = '';
  return url.href;
}
