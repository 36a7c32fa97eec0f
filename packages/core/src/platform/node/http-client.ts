import { pipeline, type Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { ImageLoadError, messageOf } from '@imageloader/imaging/errors/image-load-error.js';
import type { Dispatcher } from 'undici';
import type { FetchRequest, FetchResponse } from '../../contracts/fetcher.js';
import { labelOf } from '../../request/source.js';
import { codeOf } from '../../runtime/node/system-error.js';

const DECODERS: Readonly<Record<string, () => Transform>> = {
  gzip: createUnzip,
  'x-gzip': createUnzip,
  deflate: createUnzip,
  br: createBrotliDecompress,
};

/** The loader's own timeout covers the whole attempt. */
export async function createDispatcher(verify: boolean): Promise<Dispatcher> {
  // On first use: undici takes longer to import than all of the rest.
  const { Agent, EnvHttpProxyAgent } = await import('undici');
  const { env } = process;
  const tls = { rejectUnauthorized: verify };
  const options = { headersTimeout: 0, bodyTimeout: 0, connect: { ...(verify ? {} : tls), timeout: 0 } };
  const proxied = env.http_proxy || env.HTTP_PROXY || env.https_proxy || env.HTTPS_PROXY;
  return proxied
    ? new EnvHttpProxyAgent({ ...options, requestTls: verify ? {} : tls, proxyTunnel: false })
    : new Agent(options);
}

export async function send(
  dispatcher: Dispatcher,
  { url, headers, signal }: FetchRequest,
): Promise<FetchResponse> {
  const { origin, pathname, search } = new URL(url);
  const response = await dispatcher
    .request({ origin, path: pathname + search, method: 'GET', headers, signal })
    .catch((cause) => {
      if (!/CERT|SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(codeOf(cause))) throw cause;
      const message = `${labelOf({ kind: 'url', url })} has a certificate that is not trusted (${messageOf(cause)}); add its authority with NODE_EXTRA_CA_CERTS`;
      throw new ImageLoadError('NETWORK', message, { cause });
    });
  const get = (name: string) => {
    const value = response.headers[name];
    return Array.isArray(value) ? value.join(', ') : (value ?? null);
  };
  // A body that is discarded unread reports that as an error.
  let body: Readable = response.body.on('error', () => {});
  for (const coding of (get('content-encoding') ?? '')
    .toLowerCase()
    .split(/\s*,\s*/)
    .slice(-3)
    .reverse()) {
    // Streamed, so a body that keeps growing is inflated only as far as the limit.
    if (Object.hasOwn(DECODERS, coding)) body = pipeline(body, DECODERS[coding]!(), () => {});
  }
  return { status: response.statusCode, headers: { get }, body };
}
