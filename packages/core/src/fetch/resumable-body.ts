import { checkByteLimit } from '@imageloader/imaging/image/limits.js';
import type { Limits } from '@imageloader/imaging/image/types.js';
import type { HeaderMap } from '../request/headers.js';
import type { Progress } from '../schedule/task.js';
import { chunksOf } from './chunks.js';
import { IncomingFile } from './incoming-file.js';
import type { FinalResponse } from './redirects.js';

/** With no length to go by, progress reaches 63% at this many bytes, and never 1. */
const TYPICAL_BYTES = 250_000;

/** The body of one download, over all its attempts. */
export class ResumableBody {
  /** The reply that the body began with. */
  first: FinalResponse | undefined;
  readonly #limits: Limits;
  readonly #label: string;
  #file: IncomingFile;
  #total: number | undefined;
  /** Proves to the origin that the part we hold is of the file that it has now. */
  #validator: string | undefined;
  #fraction = 0;

  constructor(limits: Limits, label: string) {
    this.#limits = limits;
    this.#label = label;
    this.#file = new IncomingFile(limits, label);
  }

  /** The headers that ask for the rest, if a part of this resource is in hand. */
  rangeFor(resource: string): HeaderMap | undefined {
    if (!this.#validator || this.#file.length === 0 || resource !== this.first?.resource) return undefined;
    return { range: `bytes=${this.#file.length}-`, 'if-range': this.#validator };
  }

  /** Forgets the part in hand, so that the next attempt asks for all of the file. */
  restart(): void {
    this.#validator = undefined;
  }

  /** Throws a plain error if the body breaks off, and keeps what came. */
  async read(
    reply: FinalResponse,
    report: (progress: Progress, newBytes: number) => void,
  ): Promise<Uint8Array> {
    const { status, body } = reply.response;
    if (status === 206) this.#resume(reply);
    else this.#begin(reply);
    const file = this.#file;
    for await (const chunk of body ? chunksOf(body) : []) {
      await file.add(chunk);
      const fraction = this.#total ? file.length / this.#total : 1 - Math.exp(-file.length / TYPICAL_BYTES);
      this.#fraction = Math.max(this.#fraction, Math.min(fraction, 0.999));
      report({ fraction: this.#fraction, received: file.soFar() }, chunk.length);
    }
    if (file.length < (this.#total ?? 0))
      throw new Error(`it ended after ${file.length} of ${this.#total} bytes`);
    report({ fraction: 1 }, 0);
    return file.whole();
  }

  #begin(reply: FinalResponse): void {
    const { headers } = reply.response;
    const declared = Number(headers.get('content-length')) || undefined;
    if (declared) checkByteLimit(declared, this.#limits, this.#label);
    // Lengths and ranges count compressed bytes, which we never see.
    const compressed = (headers.get('content-encoding') ?? 'identity') !== 'identity';
    const etag = headers.get('etag');
    this.first = reply;
    this.#total = compressed ? undefined : declared;
    this.#file = new IncomingFile(this.#limits, this.#label, this.#total);
    this.#validator =
      compressed || etag?.startsWith('W/') ? undefined : (etag ?? headers.get('last-modified') ?? undefined);
  }

  #resume({ response: { headers }, resource }: FinalResponse): void {
    const [, from, total] = /^bytes (\d+)-\d+\/(\d+|\*)$/.exec(headers.get('content-range') ?? '') ?? [];
    // Some origins honour Range and ignore If-Range.
    const changed = ['etag', 'last-modified'].some((name) => {
      const [now, before] = [headers.get(name), this.first?.response.headers.get(name)];
      return now && before && now !== before;
    });
    const otherLength = this.#total !== undefined && total !== '*' && Number(total) !== this.#total;
    if (!this.rangeFor(resource) || Number(from) !== this.#file.length || changed || otherLength) {
      this.restart();
      throw new Error('it sent a part that does not continue the file');
    }
    this.#total ??= Number(total) || undefined;
  }
}
