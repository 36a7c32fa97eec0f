import {
  type DecodeOptions,
  type EncodedImage,
  type Encoder,
  type Frame,
  ImageLoadError,
} from '@imageloader/core/engine';
import { startCodecWorker } from '#platform';
import { decoders } from '../registry/decoders.js';
import { finishedFrames } from '../registry/finished-frames.js';
import { libheifUrl } from './libheif-url.js';
import { LOST_WORKER } from './lost-worker.js';
import type { Job, Report } from './messages.js';

/** A worker that has had nothing to do for this long gives its memory back. */
const IDLE_MS = 15_000;

/** A worker that neither starts nor fails is given up after this long. */
const START_PATIENCE_MS = 30_000;

const STOPPED: Report = { kind: 'failed', code: 'ENGINE_UNAVAILABLE', message: "the codecs' worker stopped" };

/** An abort ends the wait at once, and the caller then ends the worker. */
function nextReport(worker: Worker, signal?: AbortSignal): Promise<Report> {
  return new Promise<Report>((resolve) => {
    const settle = (report: Report) => {
      signal?.removeEventListener('abort', cancel);
      resolve(report);
    };
    const cancel = () => settle({ kind: 'failed', code: 'CANCELLED', message: 'the load was cancelled' });
    if (signal?.aborted) return cancel();
    signal?.addEventListener('abort', cancel);
    worker.onmessage = ({ data }) => settle(data);
    worker.onerror = worker.onmessageerror = (event: Event) => {
      event.preventDefault();
      settle(STOPPED);
    };
  });
}

const cannotRun = (thrown: unknown) =>
  thrown instanceof ImageLoadError && thrown.code === 'ENGINE_UNAVAILABLE';

/**
 * Runs the codecs on workers, each of which has one job until its last frame. The engine limits how many renders run
 * at once. A job that a worker cannot begin is done on the calling thread.
 */
export class CodecWorkers {
  readonly #idle: Worker[] = [];
  #unavailable = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly warn: (message: string) => void) {}

  /** Takes a worker only when the first frame is asked for, so frames that nobody reads hold nothing. */
  async *decode(image: EncodedImage, options: DecodeOptions): AsyncGenerator<Frame> {
    const { geometry, animated, limits, label, signal } = options;
    // A view of a larger buffer would be sent with all of it.
    const bytes = new Uint8Array(image.bytes);
    const job = { image: { ...image, bytes }, options: { geometry, animated, limits, label } };
    let begun = false;
    try {
      // A still waits until its worker is free again, since its reader asks for no more.
      let still: Frame | undefined;
      const answer = async ({ kind }: Report) => (kind === 'needs-libheif' ? libheifUrl(label) : null);
      for await (const report of this.#run(job, answer, [bytes.buffer], signal)) {
        if (report.kind !== 'frame') continue;
        begun = true;
        if (animated) yield report.frame;
        else still = report.frame;
      }
      if (still) yield still;
    } catch (thrown) {
      if (begun || !cannotRun(thrown)) throw thrown;
      yield* finishedFrames(decoders, image, options);
    }
  }

  async encode(
    own: Encoder,
    ...[{ frames, plays }, options]: Parameters<Encoder['encode']>
  ): Promise<Uint8Array> {
    const source = (async function* () {
      yield* frames;
    })();
    let first: Frame | undefined;
    let taken = 0;
    async function nextFrame(): Promise<Frame | null> {
      taken++;
      const frame = (await source.next()).value ?? undefined;
      if (taken === 1) first = frame;
      return frame ?? null;
    }
    async function* allFrames(): AsyncGenerator<Frame> {
      if (first) yield first;
      yield* source;
    }
    try {
      let file: Uint8Array | undefined;
      for await (const report of this.#run({ plays, options }, nextFrame))
        if (report.kind === 'done') file = report.file;
      return file!;
    } catch (thrown) {
      // An encoder has started its library by the time that it asks for a second frame.
      if (taken > Number(first !== undefined) || !cannotRun(thrown)) throw thrown;
      return await own.encode({ frames: allFrames(), plays }, options);
    } finally {
      await source.return();
    }
  }

  stopIdle(): void {
    clearTimeout(this.#timer);
    for (const worker of this.#idle.splice(0)) worker.terminate();
  }

  /** Gives each report of a job. A worker that is left in the middle of one is ended. */
  async *#run(
    job: Job,
    answer: (report: Report) => Promise<unknown>,
    transfer: Transferable[] = [],
    signal?: AbortSignal,
  ): AsyncGenerator<Report> {
    const worker = this.#idle.pop() ?? (await this.#start());
    let report: Report | undefined;
    try {
      worker.postMessage(job, transfer);
      report = await nextReport(worker, signal);
      while (report.kind !== 'done' && report.kind !== 'failed') {
        const given = report;
        worker.postMessage(await answer(given));
        // Asked for first, so that both threads have work.
        const coming = nextReport(worker, signal);
        yield given;
        report = await coming;
      }
    } finally {
      if (report?.kind === 'done') this.#rest(worker);
      else worker.terminate();
    }
    if (report.kind === 'done') yield report;
    else throw report.code ? new ImageLoadError(report.code, report.message) : new Error(report.message);
  }

  async #start(): Promise<Worker> {
    const worker = this.#unavailable ? undefined : await startCodecWorker().catch(() => undefined);
    if (worker && (await nextReport(worker, AbortSignal.timeout(START_PATIENCE_MS))).kind === 'done')
      return worker;
    worker?.terminate();
    this.#unavailable = true;
    this.warn(LOST_WORKER);
    throw new ImageLoadError('ENGINE_UNAVAILABLE', LOST_WORKER);
  }

  #rest(worker: Worker): void {
    this.#idle.push(worker);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.stopIdle(), IDLE_MS);
  }
}
