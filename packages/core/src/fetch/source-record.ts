import { runtime } from '#runtime';
import type { HeaderMap } from '../request/headers.js';

/** What is known of a URL's file, apart from its bytes. It is stored as JSON. Times are milliseconds since 1970. */
export interface SourceRecord {
  /** A hash of the bytes. Results are keyed by it, so they follow the file when it changes. */
  readonly version: string;
  readonly receivedAt: number;
  readonly expiresAt: number;
  /** Until when it may be shown while it is refreshed in the background. */
  readonly revalidateUntil: number;
  /** Until when it may be shown if the origin fails. */
  readonly onErrorUntil: number;
  readonly restriction?: 'private' | 'no-store' | undefined;
  /** The response headers that a 304 may leave out. */
  readonly headers: HeaderMap;
  /** A hash of where the redirects led, or ''. */
  readonly resource: string;
}

export const resourceDigest = (resource: string) => resource && runtime.digestText(resource);

/** The headers that ask whether this file has changed. */
export function validatorsOf(record: SourceRecord | undefined, resource: string): HeaderMap {
  if (record?.resource !== resourceDigest(resource)) return {};
  const { etag, 'last-modified': modified } = record.headers;
  return { ...(etag && { 'if-none-match': etag }), ...(modified && { 'if-modified-since': modified }) };
}
