import type { ImageLoadError } from '@imageloader/core';
import { refusalIn } from './refusals.js';

/** How hard one request is tried. */
export interface Patience {
  readonly attempts: number;
  /** How long S3 may be silent, and the longest wait before another attempt. */
  readonly timeoutMs: number;
  readonly retriesTimeouts: boolean;
}

const THROTTLED = /^(SlowDown|Throttling|RequestLimitExceeded)/;
const PASSING =
  /^(InternalError|ServiceUnavailable|RequestTimeout|RequestTimeTooSkewed|OperationAborted|ConditionalRequestConflict)$/;

/** The longest first wait. It doubles with each attempt. */
const BACKOFF_MS = { passing: 50, throttled: 250 };

function kindOf(thrown: unknown, { retriesTimeouts }: Patience): keyof typeof BACKOFF_MS | undefined {
  const { status = 0, s3Code = '' } = refusalIn(thrown) ?? {};
  if (status === 503 || status === 429 || THROTTLED.test(s3Code)) return 'throttled';
  const { code } = thrown as ImageLoadError;
  const isBroken = code === 'NETWORK' || (code === 'TIMEOUT' && retriesTimeouts);
  return isBroken || [408, 500, 502, 504].includes(status) || PASSING.test(s3Code) ? 'passing' : undefined;
}

/** How long to wait after this attempt failed, or undefined to give up: exponential backoff with full jitter. */
export function backoffAfter(thrown: unknown, attempt: number, patience: Patience): number | undefined {
  const kind = kindOf(thrown, patience);
  const asked = 1000 * Number(refusalIn(thrown)?.headers['retry-after']) || 0;
  if (!kind || attempt >= patience.attempts || asked > patience.timeoutMs) return undefined;
  return Math.max(asked, Math.random() * BACKOFF_MS[kind] * 2 ** (attempt - 1));
}
