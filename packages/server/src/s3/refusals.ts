import type { IncomingHttpHeaders } from 'node:http';
import { ImageLoadError } from '@imageloader/core';

/** What S3 said when it refused a request. */
export interface Refusal {
  readonly status: number;
  /** S3's own code, such as `NoSuchKey`. A reply to HEAD has none. */
  readonly s3Code: string | undefined;
  readonly headers: IncomingHttpHeaders;
}

const REMEDIES = new Map([
  ['AccessDenied', "check the key's policy"],
  ['InvalidAccessKeyId', 'check the access key and the endpoint'],
  ['SignatureDoesNotMatch', 'check the secret key'],
  ['ExpiredToken', 'give credentials as a function that renews them'],
  ['NoSuchBucket', 'create the bucket'],
  ['InvalidObjectState', 'restore the object from its archive'],
]);

const refusals = new WeakMap<object, Refusal>();

const wordIn = (text: unknown) =>
  typeof text === 'string' && /^[\w.-]{1,48}$/.test(text) ? text : undefined;

/** Of S3's document only the code is shown: the rest can repeat the access key, the token and the signature. */
export function refused(status: number, code: unknown, headers: IncomingHttpHeaders, ownRegion: string) {
  const s3Code = wordIn(code);
  const region = wordIn(headers['x-amz-bucket-region']) ?? ownRegion;
  const remedy =
    region === ownRegion ? REMEDIES.get(s3Code ?? '') : `set region to ${region}, where the bucket is`;
  const message = `S3 answered ${status}${s3Code ? ` ${s3Code}` : ''}${remedy ? `; ${remedy}` : ''}`;
  const error = new ImageLoadError('HTTP_STATUS', message, { status });
  refusals.set(error, { status, s3Code, headers });
  return error;
}

export const refusalIn = (thrown: unknown) => refusals.get(thrown as object);

/** To a key that may not list the bucket, S3 says AccessDenied where it would say NoSuchKey. */
export function isMissing(thrown: unknown): boolean {
  const { status, s3Code } = refusalIn(thrown) ?? {};
  if (status === 404) return s3Code !== 'NoSuchBucket';
  return status === 403 && (s3Code ?? 'AccessDenied') === 'AccessDenied';
}

/** Turns the refusal for a missing object into undefined. */
export function ifMissing(thrown: unknown): undefined {
  if (!isMissing(thrown)) throw thrown;
}
