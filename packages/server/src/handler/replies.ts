import type { Problem, Refusal } from '../protocol/refusal.js';
import type { Rendition } from './rendition.js';
import type { Settings } from './settings.js';

/** A response in a form that suits both `node:http` and Fetch. Header names are lower-case. */
export interface Reply {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body?: Uint8Array;
}

const METHODS = 'GET, HEAD, OPTIONS';

function cacheControlOf({ restriction, expiresAt, validUntil }: Rendition, maxAge: number, now: number) {
  if (restriction === 'no-store') return 'no-store';
  const until = Math.min(expiresAt ?? now + maxAge * 1000, validUntil);
  return `${restriction ?? 'public'}, max-age=${Math.max(Math.floor((until - now) / 1000), 0)}`;
}

/** The tag is quoted, so it cannot be part of another. A weak one counts too: proxies weaken tags. */
const matches = (ifNoneMatch: string, etag: string) => ifNoneMatch === '*' || ifNoneMatch.includes(etag);

export function imageReply(
  rendition: Rendition,
  ifNoneMatch: string,
  now: number,
  { maxAge }: Settings,
): Reply {
  const { body, etag } = rendition;
  const headers: Reply['headers'] = { 'cache-control': cacheControlOf(rendition, maxAge, now), etag };
  if (rendition.negotiated) headers.vary = 'Accept';
  if (matches(ifNoneMatch, etag)) return { status: 304, headers };
  headers['content-type'] = rendition.type;
  headers['content-length'] = String(body.length);
  headers['x-content-type-options'] = 'nosniff';
  return { status: 200, headers, body };
}

export function errorReply({ status, code, message, originStatus }: Refusal): Reply {
  const body = Buffer.from(`${JSON.stringify({ code, message, originStatus } satisfies Problem)}\n`);
  const headers: Reply['headers'] = {
    'cache-control': 'no-store',
    'content-type': 'application/json',
    'content-length': String(body.length),
    'x-content-type-options': 'nosniff',
  };
  // Spread, so that those who were turned away together do not come back together.
  if (status === 503) headers['retry-after'] = String(1 + Math.floor(Math.random() * 3));
  if (status === 405) headers.allow = METHODS;
  return { status, headers, body };
}

export function optionsReply({ cors }: Settings): Reply {
  const preflight = { 'access-control-allow-headers': '*, authorization', 'access-control-max-age': '86400' };
  return { status: 204, headers: { allow: METHODS, ...(cors ? preflight : {}) } };
}
