import CachePolicy from 'http-cache-semantics';
import type { FetchResponse } from '../contracts/fetcher.js';
import type { HeaderMap } from '../request/headers.js';
import type { Arrival } from './redirects.js';
import { resourceDigest, type SourceRecord } from './source-record.js';

const KEPT = ['cache-control', 'expires', 'pragma', 'vary', 'etag', 'last-modified'];

function pick(headers: FetchResponse['headers'], names: readonly string[]): HeaderMap {
  return Object.fromEntries(
    names.flatMap((name) => (headers.get(name) === null ? [] : [[name, headers.get(name)!]])),
  );
}

/** Two public methods that the typings leave out. */
class Policy extends CachePolicy {
  declare maxAge: () => number;
  declare age: () => number;
}

function rulesOf(given: HeaderMap, defaultMaxAge: number) {
  let control = (
    given['cache-control'] ?? (/no-cache/.test(given.pragma ?? '') ? 'no-cache' : '')
  ).toLowerCase();
  if (!/max-age|no-cache/.test(control) && given.expires === undefined)
    control += `,max-age=${Math.floor(defaultMaxAge)}`;
  const vary = /(^|,)\s*\*\s*(,|$)/.test(given.vary ?? '') ? '*' : '';
  const headers = { ...given, 'cache-control': control, vary };
  const policy = new Policy({ headers: {} }, { status: 200, headers }, { shared: false });
  const seconds = (directive: string) =>
    Number(new RegExp(`${directive}="?(\\d+)`).exec(control)?.[1] ?? Number.NaN);
  return {
    storable: policy.storable(),
    freshMs: Math.round(policy.maxAge() - policy.age()) * 1000,
    allowsStale: !/no-cache|must-revalidate/.test(control) && vary === '',
    isPrivate: /private/.test(control),
    revalidateMs: (seconds('stale-while-revalidate') || 0) * 1000,
    onErrorMs: seconds('stale-if-error') * 1000,
  };
}

/** Applies HTTP's rules for a private cache to a 200, or to a 304 for the `earlier` record. */
export function recordOf(
  { response, hops, resource }: Arrival,
  version: string,
  earlier: SourceRecord | undefined,
  { now, defaultMaxAge }: { now: number; defaultMaxAge: number },
): SourceRecord {
  const headers = { ...earlier?.headers, ...pick(response.headers, KEPT) };
  const timed = (kept: HeaderMap, from: FetchResponse['headers']) =>
    rulesOf({ date: new Date(now).toUTCString(), ...kept, ...pick(from, ['date', 'age']) }, defaultMaxAge);
  const rules = timed(headers, response.headers);
  // A redirect can point elsewhere tomorrow, however long its target may be kept.
  const freshMs = Math.min(rules.freshMs, ...hops.map((hop) => timed(pick(hop, KEPT), hop).freshMs));
  const expiresAt = now + freshMs;
  const onErrorUntil = Number.isNaN(rules.onErrorMs) ? Number.MAX_SAFE_INTEGER : expiresAt + rules.onErrorMs;
  return {
    version,
    receivedAt: now,
    expiresAt,
    revalidateUntil: rules.allowsStale ? expiresAt + rules.revalidateMs : 0,
    onErrorUntil: rules.allowsStale ? onErrorUntil : 0,
    restriction: !rules.storable ? 'no-store' : rules.isPrivate ? 'private' : undefined,
    headers,
    resource: resourceDigest(resource),
  };
}
