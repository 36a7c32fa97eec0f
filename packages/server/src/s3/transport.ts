import http, { type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { ImageLoadError } from '@imageloader/core';
import { Watchdog } from '../stores/watchdog.js';
import type { SignedRequest } from './requests.js';

/** An upload shows no progress, so it is given the time that it takes at 1 MB a second. */
const UPLOAD_BYTES_PER_MS = 1000;

/** Read `body` to its end, or leave its loop, to free the connection. */
export interface Reply {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly body: AsyncIterable<Buffer>;
}

/** The whole body, or undefined if it is longer than `maxBytes`. */
export async function bytesOf({ body }: Reply, maxBytes: number): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of body) {
    length += chunk.length;
    if (length > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, length);
}

/** Kept-alive connections to one service. Idle ones keep no process alive. It follows no redirect. */
export class Transport {
  readonly #module: typeof http | typeof https;
  readonly #agent: http.Agent;

  constructor(endpoint: URL) {
    this.#module = endpoint.protocol === 'https:' ? https : http;
    // An idle connection is closed before the service would close it under a new request.
    this.#agent = new this.#module.Agent({ keepAlive: true, timeout: 4000, maxSockets: 256 });
  }

  /** One attempt. It fails after `timeoutMs` of silence, before or within the reply. */
  send(signed: SignedRequest, timeoutMs: number, signal: AbortSignal | undefined): Promise<Reply> {
    const { origin, method, path, headers, body } = signed;
    let silent = false;
    const faultOf = (thrown: unknown) => {
      if (signal?.aborted) return new ImageLoadError('CANCELLED', 'the request to S3 was cancelled');
      if (silent) return new ImageLoadError('TIMEOUT', `S3 gave no answer in ${timeoutMs} ms`);
      const { code, message } = thrown as NodeJS.ErrnoException;
      return new ImageLoadError(
        'NETWORK',
        `the connection to S3 at ${origin.host} failed (${code ?? message})`,
      );
    };
    return new Promise((resolve, reject) => {
      const request = this.#module.request(origin, { agent: this.#agent, method, path, headers, signal });
      const watchdog = new Watchdog(timeoutMs + (body?.length ?? 0) / UPLOAD_BYTES_PER_MS, () => {
        silent = true;
        request.destroy(new Error('silent'));
      });
      async function* chunksOf(response: IncomingMessage): AsyncGenerator<Buffer> {
        try {
          for await (const chunk of response) {
            watchdog.progress();
            yield chunk;
          }
        } catch (thrown) {
          throw faultOf(thrown);
        }
      }
      request.on('close', () => watchdog.stop());
      request.on('error', (thrown) => reject(faultOf(thrown)));
      request.on('response', (response) => {
        watchdog.progress();
        resolve({ status: response.statusCode!, headers: response.headers, body: chunksOf(response) });
      });
      request.end(body);
    });
  }

  close(): void {
    this.#agent.destroy();
  }
}
