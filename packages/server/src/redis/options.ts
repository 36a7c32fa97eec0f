import { ImageLoadError } from '@imageloader/core';

/** The options of `RedisStore`. Give every process of a fleet the same. */
export interface RedisStoreOptions {
  /** `redis://` or `rediss://`, with any user, password and database. Redis 6 or later, not a cluster. */
  readonly url: string;
  /** The limit for all processes together, in MB. Entries over a quarter of it, or 32 MB, are not stored. Default 1,024. */
  readonly sizeInM?: number | undefined;
  /** How long an unused entry stays, in seconds. Default 30 days. */
  readonly ttl?: number | undefined;
  /** What every key starts with. Default `'imageloader:'`. */
  readonly prefix?: string | undefined;
  /** How long an answer may take before loads go on without Redis, in milliseconds. Default 1,000. */
  readonly timeoutMs?: number | undefined;
  /** How long a lease outlives a holder that died, in milliseconds. Default 5,000. */
  readonly leaseMs?: number | undefined;
  /** Called with the fault when Redis is lost, and with nothing when it is back. */
  readonly onChange?: ((fault: Error | undefined) => void) | undefined;
}

const invalid = (what: string) => new ImageLoadError('INVALID_REQUEST', `new RedisStore(): expected ${what}`);

function positive(name: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw invalid(`${name} as a number above 0, got ${value}`);
}

export function resolveOptions(options: RedisStoreOptions) {
  // The URL stays out of the message: it may hold a password.
  if (!/^rediss?:\/\//.test(options?.url) || !URL.canParse(options.url))
    throw invalid("options like { url: 'redis://host:6379' }");
  const resolved = {
    url: options.url,
    sizeInM: positive('sizeInM', options.sizeInM ?? 1024),
    ttl: Math.ceil(positive('ttl', options.ttl ?? 30 * 86_400)),
    prefix: options.prefix ?? 'imageloader:',
    timeoutMs: positive('timeoutMs', options.timeoutMs ?? 1000),
    leaseMs: Math.ceil(positive('leaseMs', options.leaseMs ?? 5000)),
    onChange: options.onChange ?? (() => {}),
  } as const satisfies Record<keyof RedisStoreOptions, unknown>;
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(resolved, name));
  if (unknown !== undefined) throw invalid(`an option (${Object.keys(resolved).join(', ')}), got ${unknown}`);
  return resolved;
}
