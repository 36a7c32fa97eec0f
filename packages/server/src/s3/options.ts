import { checkFunction, checkNames, checkPositive, invalid } from '../options/check.js';
import { type Credentials, checkCredentials, credentialsIn, type S3Credentials } from './credentials.js';
import { hasDotSegment, isBucketName, type Service } from './requests.js';

export type { S3Credentials };

/** How to reach S3, or a service that speaks its API. No file or metadata service is ever asked. */
export interface S3Options {
  /** Such as `http://minio:9000`. Default: `AWS_ENDPOINT_URL_S3`, `AWS_ENDPOINT_URL`, or the region's at AWS. */
  readonly endpoint?: string | URL | undefined;
  /** Default: `AWS_REGION`, `AWS_DEFAULT_REGION`, or `'us-east-1'`. */
  readonly region?: string | undefined;
  /**
   * The keys, or a function that gives them. It is called for each request, so it should keep what it fetches.
   * Default: `AWS_ACCESS_KEY_ID`, `AWS_SECRET_ACCESS_KEY` and `AWS_SESSION_TOKEN`.
   */
  readonly credentials?: S3Credentials | (() => S3Credentials | Promise<S3Credentials>) | undefined;
  /** Whether the bucket goes in the path, not in the host's name. Default: true if there is an `endpoint`. */
  readonly pathStyle?: boolean | undefined;
  /** How long S3 may be silent, in milliseconds. Default 1,000 for a store and 10,000 for a source. */
  readonly timeoutMs?: number | undefined;
}

/** The options of `S3Store`. */
export interface S3StoreOptions extends S3Options {
  /** A bucket that exists. Give it a lifecycle rule for the prefix: nothing else bounds the store's size. */
  readonly bucket: string;
  /** The folder that every object is in. Default `'imageloader/'`. */
  readonly prefix?: string | undefined;
  /** Called with the fault when reads or writes keep failing, and with nothing when both work again. Default: none. */
  readonly onConnectionChange?: ((fault: Error | undefined) => void) | undefined;
}

/** The options of `s3Source()`. */
export interface S3SourceOptions extends S3Options {
  /** For how many seconds an object is taken to be unchanged. Default 0: each load asks S3. */
  readonly maxAge?: number | undefined;
}

/** `S3Options`, checked and with their defaults. */
export interface Connection extends Service {
  readonly credentials: Credentials;
  readonly timeoutMs: number;
}

/** The value stays out of the message: it may hold a password. */
function endpointOf(call: string, given: string | URL): URL {
  const url = URL.canParse(String(given)) ? new URL(given) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname) return url;
  throw invalid(call, 'endpoint or AWS_ENDPOINT_URL as in https://host:9000, with no password or query');
}

function connectionOf(call: string, options: S3Options, timeoutMs: number): Connection {
  if (typeof options !== 'object' || options === null) throw invalid(call, 'options as an object');
  const { env } = process;
  const {
    endpoint = env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL || undefined,
    region = env.AWS_REGION || env.AWS_DEFAULT_REGION || 'us-east-1',
    credentials = credentialsIn(call, env),
    pathStyle = endpoint !== undefined,
  } = options;
  if (typeof region !== 'string' || !/^[\w-]+$/.test(region))
    throw invalid(call, 'region or AWS_REGION as in eu-west-1', region);
  if (typeof pathStyle !== 'boolean') throw invalid(call, 'pathStyle to be true or false', pathStyle);
  const fixed = typeof credentials === 'function' ? undefined : checkCredentials(call, credentials);
  return {
    endpoint: endpointOf(
      call,
      endpoint ?? `https://s3.${region}.amazonaws.com${region.startsWith('cn-') ? '.cn' : ''}`,
    ),
    region,
    credentials: typeof credentials === 'function' ? credentials : () => fixed!,
    pathStyle,
    timeoutMs: checkPositive(call, 'timeoutMs', options.timeoutMs ?? timeoutMs),
  };
}

export function resolveStoreOptions(options: S3StoreOptions) {
  const call = 'new S3Store';
  const connection = connectionOf(call, options, 1000);
  const { bucket, prefix = 'imageloader/', onConnectionChange = () => {} } = options;
  if (typeof bucket !== 'string' || !isBucketName(bucket))
    throw invalid(call, "bucket as a bucket's name", bucket);
  // A key has 1,024 bytes at most, and is sent in XML, which has no control characters.
  if (
    typeof prefix !== 'string' ||
    /^\/|\/\/|[\p{Cc}\p{Cs}]/u.test(prefix) ||
    hasDotSegment(prefix) ||
    Buffer.byteLength(prefix) > 900
  )
    throw invalid(call, 'prefix as a folder like cache/images/', prefix);
  const resolved = {
    ...connection,
    bucket,
    prefix: prefix.replace(/[^/]$/u, '$&/'),
    onConnectionChange: checkFunction(call, 'onConnectionChange', onConnectionChange),
  } as const satisfies Record<keyof S3StoreOptions, unknown>;
  checkNames(call, options, resolved);
  return resolved;
}

export function resolveSourceOptions(options: S3SourceOptions) {
  const call = 's3Source';
  const connection = connectionOf(call, options, 10_000);
  const { maxAge = 0 } = options;
  if (typeof maxAge !== 'number' || !(maxAge >= 0))
    throw invalid(call, 'maxAge as seconds, 0 or more', maxAge);
  const resolved = { ...connection, maxAge } as const satisfies Record<keyof S3SourceOptions, unknown>;
  checkNames(call, options, resolved);
  return resolved;
}
