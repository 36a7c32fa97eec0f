import { setTimeout as sleep } from 'node:timers/promises';
import { ImageLoadError } from '@imageloader/core';
import type { Meter } from '../stores/meter.js';
import { askFor } from './credentials.js';
import type { Connection } from './options.js';
import { refusalIn, refused } from './refusals.js';
import { type S3Request, sign } from './requests.js';
import { backoffAfter, type Patience } from './retries.js';
import { type Reply, Transport } from './transport.js';
import { documentOf } from './xml.js';

/** Sends signed requests to one service, and repeats those that fail for a passing reason. */
export class Client {
  readonly #connection: Connection;
  readonly #meter: Meter;
  readonly #transport: Transport;
  /** How far the service's clock is ahead of ours. S3 refuses a signature that is 15 minutes off. */
  #clockOffset = 0;

  constructor(connection: Connection, meter: Meter) {
    this.#connection = connection;
    this.#meter = meter;
    this.#transport = new Transport(connection.endpoint);
  }

  /** Gives a 2xx reply to `read`, whose faults are retried as the request's own are. Throws for any other. */
  async send<T>(
    request: S3Request,
    patience: Patience,
    read: (reply: Reply) => T | Promise<T>,
    signal?: AbortSignal,
  ): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await read(await this.#attempt(request, patience.timeoutMs, signal));
      } catch (thrown) {
        const refusal = refusalIn(thrown);
        if (refusal?.s3Code === 'RequestTimeTooSkewed')
          this.#clockOffset = Date.parse(refusal.headers.date ?? '') - Date.now() || 0;
        await this.backOff(thrown, attempt, patience, signal);
      }
    }
  }

  /** Waits until another attempt is due, or throws the fault on if there is to be none. */
  async backOff(thrown: unknown, attempt: number, patience: Patience, signal?: AbortSignal): Promise<void> {
    const wait = backoffAfter(thrown, attempt, patience);
    if (wait === undefined) throw thrown;
    await sleep(wait, undefined, { signal }).catch(() => {
      throw new ImageLoadError('CANCELLED', 'the request to S3 was cancelled');
    });
    this.#meter.retries++;
  }

  close(): void {
    this.#transport.close();
  }

  async #attempt(request: S3Request, timeoutMs: number, signal: AbortSignal | undefined): Promise<Reply> {
    const connection = this.#connection;
    const credentials = await askFor(connection.credentials, timeoutMs);
    const signed = sign(request, connection, credentials, Date.now() + this.#clockOffset);
    const reply = await this.#transport.send(signed, timeoutMs, signal);
    if (reply.status < 300) return reply;
    throw refused(reply.status, (await documentOf(reply)).Error?.[0]?.Code, reply.headers, connection.region);
  }
}
