import { ImageLoadError } from '@imageloader/core';
import { badRequest } from '../protocol/refusal.js';
import { hasDotSegment, isBucketName } from './requests.js';

const MAX_KEY_BYTES = 1024;

/** With this cause, the endpoint answers 400 and shows the message. */
function invalid(expected: string): ImageLoadError {
  const message = `an S3 URL needs ${expected}`;
  return new ImageLoadError('INVALID_REQUEST', message, { cause: badRequest(message) });
}

/** The bucket and key of `s3://bucket/key`. A `+` is itself, and so is a `%` that starts no escape. */
export function objectAt(url: URL): { bucket: string; key: string } {
  if (!isBucketName(url.host) || url.username || url.password)
    throw invalid('a bucket, as in s3://bucket/key');
  // Dropping them would name another object.
  if (/[?#]/.test(url.href)) throw invalid('its ? written as %3F, and its # as %23');
  let key: string;
  try {
    key = url.pathname.slice(1).replace(/(%[\da-f]{2})+/gi, (escapes) => decodeURIComponent(escapes));
  } catch {
    throw invalid('a key whose escapes are UTF-8, with a % of its own written as %25');
  }
  if (key === '' || Buffer.byteLength(key) > MAX_KEY_BYTES) throw invalid('a key of 1 to 1,024 bytes');
  if (hasDotSegment(key)) throw invalid('a key with no . or .. between its slashes');
  return { bucket: url.host, key };
}
