import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

/** s3rver knows this one key, and takes any secret for it. */
export const CREDENTIALS = { accessKeyId: 'S3RVER', secretAccessKey: 'a/secret+of+the+tests' };

/**
 * An S3 server on a loopback port, with the buckets `cache` and `photos`.
 * @param {string} folder Where it keeps them.
 * @param {number} [given] The port. Default: a free one.
 */
export async function launchS3(folder, given = 0) {
  const main = fileURLToPath(new URL('s3-main.cjs', import.meta.url));
  // Its continuation tokens are encrypted with DES.
  const args = [
    '--openssl-legacy-provider',
    '--no-deprecation',
    main,
    String(given),
    folder,
    'cache',
    'photos',
  ];
  const child = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  const [line] = await Promise.race([
    once(child.stdout, 'data'),
    exited.then(() => Promise.reject(new Error('s3rver did not start'))),
  ]);
  const port = Number(String(line));
  const endpoint = `http://127.0.0.1:${port}`;
  return {
    port,
    /** What `S3Store` and `s3Source()` need to reach it. */
    options: { endpoint, region: 'us-east-1', credentials: CREDENTIALS },
    /** The same, for a process of its own. */
    env: {
      AWS_ENDPOINT_URL_S3: endpoint,
      AWS_REGION: 'us-east-1',
      AWS_ACCESS_KEY_ID: CREDENTIALS.accessKeyId,
      AWS_SECRET_ACCESS_KEY: CREDENTIALS.secretAccessKey,
      AWS_SESSION_TOKEN: '',
    },
    /**
     * An unsigned request, which s3rver takes.
     * @param {string} method
     * @param {string} path The bucket and the key, encoded.
     * @param {any} [body]
     * @param {Record<string, string>} [headers]
     */
    async call(method, path, body, headers = {}) {
      const response = await fetch(`${endpoint}/${path}`, { method, body, headers });
      const bytes = Buffer.from(await response.arrayBuffer());
      if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}`);
      return bytes;
    },
    /**
     * The first thousand keys in `cache` that start like this.
     * @param {string} prefix
     */
    async keys(prefix) {
      const page = String(await this.call('GET', `cache?prefix=${encodeURIComponent(prefix)}`));
      return [...page.matchAll(/<Key>(.*?)<\/Key>/g)].map(([, key]) => key);
    },
    async kill() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
