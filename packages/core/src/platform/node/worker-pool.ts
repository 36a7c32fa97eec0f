import { availableParallelism } from 'node:os';
import * as threads from 'node:worker_threads';
import type { Tinypool } from 'tinypool';
import { type ErrorCode, ImageLoadError, messageOf } from '../../errors/image-load-error.js';

/** A worker that has had nothing to do for this long gives its memory back. */
const IDLE_MS = 15_000;

type Reply<T> = { value: T } | { failure: { code: ErrorCode | undefined; message: string } };

/** The buffers under these arrays that can be moved to another thread. The rest are copied. */
function movable(arrays: readonly ArrayBufferView[]): ArrayBuffer[] {
  // From Node 21 on, listing a buffer that a native module owns is an error.
  const isFixed = (threads as { isMarkedAsUntransferable?(buffer: unknown): boolean })
    .isMarkedAsUntransferable;
  const whole = arrays.filter(
    ({ buffer, byteLength }) => byteLength === buffer.byteLength && !isFixed?.(buffer),
  );
  return [...new Set(whole.map(({ buffer }) => buffer as ArrayBuffer))];
}

/** Threads that run one module's default export, a `workerTask`. They start on demand and never keep the process alive. */
export class WorkerPool<Input, Output> {
  readonly #file: URL;
  readonly #size: number;
  #pool: Promise<Tinypool> | undefined;
  readonly #running = new Set<Promise<unknown>>();

  /** `size` is the most threads. Default: one for each core. */
  constructor(file: URL, size = availableParallelism()) {
    this.#file = file;
    this.#size = size;
  }

  /** The arrays in `transfer` are moved rather than copied, and are empty here afterwards. */
  async run(input: Input, transfer: readonly ArrayBufferView[] = []): Promise<Output> {
    this.#pool ??= import('tinypool').then(
      // With no execArgv, since flags such as --input-type are errors in a worker.
      ({ Tinypool }) =>
        new Tinypool({
          filename: this.#file.href,
          minThreads: 0,
          maxThreads: this.#size,
          idleTimeout: IDLE_MS,
          execArgv: [],
        }),
    );
    const running: Promise<Reply<Output>> = this.#pool.then((pool) =>
      pool.run(input, { transferList: movable(transfer) }),
    );
    this.#running.add(running);
    const reply = await running
      .catch((cause) => {
        throw new ImageLoadError('ENGINE_UNAVAILABLE', `a worker thread failed: ${messageOf(cause)}`, {
          cause,
        });
      })
      .finally(() => this.#running.delete(running));
    if ('value' in reply) return reply.value;
    const { code, message } = reply.failure;
    throw code ? new ImageLoadError(code, message) : new Error(message);
  }

  /** Stops the threads once their work is done. A later `run` starts new ones. */
  async close(): Promise<void> {
    const pool = this.#pool;
    this.#pool = undefined;
    await Promise.allSettled([...this.#running]);
    await (await pool)?.destroy();
  }
}

/** Makes a worker's default export. Error codes survive the trip, and the arrays that `transfer` picks are moved. */
export function workerTask<Input, Output>(
  work: (input: Input) => Output | Promise<Output>,
  transfer: (output: Output) => readonly ArrayBufferView[],
): (input: Input) => Promise<unknown> {
  return async (input) => {
    const { Tinypool } = await import('tinypool');
    try {
      const reply = { value: await work(input) };
      const buffers = movable(transfer(reply.value));
      return Tinypool.move({
        get [Tinypool.transferableSymbol]() {
          return buffers;
        },
        get [Tinypool.valueSymbol]() {
          return reply;
        },
      } as never);
    } catch (thrown) {
      return {
        failure: {
          code: thrown instanceof ImageLoadError ? thrown.code : undefined,
          message: messageOf(thrown),
        },
      };
    }
  };
}
