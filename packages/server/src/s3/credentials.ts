import { ImageLoadError } from '@imageloader/core';
import { invalid } from '../options/check.js';
import { Watchdog } from '../stores/watchdog.js';

/** The keys that sign requests to S3. */
export interface S3Credentials {
  /** The key's public half. */
  readonly accessKeyId: string;
  /** The key's secret half. It is never sent. */
  readonly secretAccessKey: string;
  /** Comes with temporary keys. Default: none. */
  readonly sessionToken?: string | undefined;
}

export type Credentials = () => S3Credentials | Promise<S3Credentials>;

/** Spaces are dropped, since keys that were read from a file often end in a line break. No message shows a value. */
export function checkCredentials(call: string, given: S3Credentials): S3Credentials {
  const text = (name: keyof S3Credentials) => {
    const value = given?.[name];
    if (typeof value === 'string' && /^[ -~]+$/.test(value.trim())) return value.trim();
    throw invalid(call, `credentials with ${name} as ASCII text`);
  };
  return {
    accessKeyId: text('accessKeyId'),
    secretAccessKey: text('secretAccessKey'),
    sessionToken: given.sessionToken ? text('sessionToken') : undefined,
  };
}

export function credentialsIn(call: string, env: NodeJS.ProcessEnv): S3Credentials {
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = env;
  if (accessKeyId && secretAccessKey)
    return { accessKeyId, secretAccessKey, sessionToken: env.AWS_SESSION_TOKEN };
  throw invalid(call, 'credentials, or the variables AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY');
}

/** Calls the app's function, which may hang. What it throws may hold a secret, so that is not passed on. */
export async function askFor(credentials: Credentials, timeoutMs: number): Promise<S3Credentials> {
  let watchdog: Watchdog | undefined;
  const given = await new Promise<S3Credentials>((resolve, reject) => {
    watchdog = new Watchdog(timeoutMs, () =>
      reject(new ImageLoadError('TIMEOUT', `the credentials function gave nothing in ${timeoutMs} ms`)),
    );
    (async () => credentials())().then(resolve, () =>
      reject(new ImageLoadError('NETWORK', 'the credentials function threw; log its error there')),
    );
  }).finally(() => watchdog?.stop());
  try {
    return checkCredentials('credentials', given);
  } catch (thrown) {
    // Not the fault of the request that needed them.
    throw new ImageLoadError('NETWORK', (thrown as Error).message);
  }
}
