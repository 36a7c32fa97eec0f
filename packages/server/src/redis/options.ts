import { type ConnectionOptions, createSecureContext } from 'node:tls';
import { checkFunction, checkNames, checkPositive, invalid } from '../options/check.js';

/** The options of `RedisStore`. Give every process of a fleet the same. */
export interface RedisStoreOptions {
  /** `redis://` or `rediss://`, with any user, password and database. Redis 6 or later, not a cluster. */
  readonly url: string;
  /** For `rediss://`: options of `tls.connect()`, such as `ca`, or `cert` and `key`. The server name is the URL's. */
  readonly tls?: ConnectionOptions | undefined;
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

/** The URL stays out of the messages: it may hold a password. */
function checkUrl(url: string): void {
  if (!/^rediss?:\/\//.test(url) || !URL.canParse(url)) throw invalid(CALL, 'url as in redis://host:6379');
  const { username, password } = new URL(url);
  try {
    decodeURIComponent(`${username}:${password}`);
  } catch {
    throw invalid(CALL, 'url with each % of its password written as %25');
  }
}

function tlsOf({ url, tls }: RedisStoreOptions): ConnectionOptions | undefined {
  if (tls === undefined) return undefined;
  if (typeof tls !== 'object' || tls === null) throw invalid(CALL, 'tls as options like { ca }');
  if (!url.startsWith('rediss:'))
    throw invalid(CALL, 'url to start with rediss://, since TLS options are given');
  // Node would take a file's name for a list with no certificate in it.
  if ([tls.ca ?? []].flat().some((pem) => !String(pem).includes('-----BEGIN')))
    throw invalid(CALL, "tls.ca as a PEM file's content");
  try {
    createSecureContext(tls);
  } catch (thrown) {
    throw invalid(CALL, `tls as options that Node accepts (${(thrown as NodeJS.ErrnoException).code})`);
  }
  return tls;
}

export function resolveOptions(options: RedisStoreOptions) {
  checkUrl(options?.url);
  const { prefix = 'imageloader:', onConnectionChange = () => {} } = options;
  if (typeof prefix !== 'string') throw invalid(CALL, 'prefix as a string', prefix);
  const resolved = {
    url: options.url,
    tls: tlsOf(options),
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
