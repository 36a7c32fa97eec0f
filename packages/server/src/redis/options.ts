import { checkFunction, checkNames, checkPositive, invalid } from '../options/check.js';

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
  /** Called with the fault when Redis is lost, and with nothing when it is back. Default: none. */
  readonly onConnectionChange?: ((fault: Error | undefined) => void) | undefined;
}

const CALL = 'new RedisStore';

export function resolveOptions(options: RedisStoreOptions) {
  // The URL stays out of the message: it may hold a password.
  if (!/^rediss?:\/\//.test(options?.url) || !URL.canParse(options.url))
    throw invalid(CALL, 'url as in redis://host:6379');
  const { prefix = 'imageloader:', onConnectionChange = () => {} } = options;
  if (typeof prefix !== 'string') throw invalid(CALL, 'prefix as a string', prefix);
  const resolved = {
    url: options.url,
    sizeInM: checkPositive(CALL, 'sizeInM', options.sizeInM ?? 1024),
    ttl: Math.ceil(checkPositive(CALL, 'ttl', options.ttl ?? 30 * 86_400)),
    prefix,
    timeoutMs: checkPositive(CALL, 'timeoutMs', options.timeoutMs ?? 1000),
    leaseMs: Math.ceil(checkPositive(CALL, 'leaseMs', options.leaseMs ?? 5000)),
    onConnectionChange: checkFunction(CALL, 'onConnectionChange', onConnectionChange),
  } as const satisfies Record<keyof RedisStoreOptions, unknown>;
  checkNames(CALL, options, resolved);
  return resolved;
}
