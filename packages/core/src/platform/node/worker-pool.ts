import { availableParallelism } from 'node:os';
import * as threads from 'node:worker_threads';
import { type ErrorCode, ImageLoadError, messageOf } from '@imageloader/imaging/errors/image-load-error.js';
import type { Tinypool } from 'tinypool';

/** A worker that has had nothing to do for this long gives its memory back. */
const IDLE_MS = 15_000;

type Reply<T> = { value: T } | { failure: { code: ErrorCode | undefined; message: string } };

/** The ports, and the buffers under the arrays that can be moved to another thread. The rest are copied. */
function movable(values: readonly (ArrayBufferView | threads.MessagePort)[]) {
  // From Node 21 on, listing a buffer that a native module owns is an error.
  const isFixed = (threads as { isMarkedAsUntransferable?(buffer: unknown): boolean })
    .isMarkedAsUntransferable;
  const moved = values.flatMap<ArrayBuffer | threads.MessagePort>((value) => {
    if (!ArrayBuffer.isView(value)) return value;
    const buffer = value.buffer as ArrayBuffer;
    return value.byteLength === buffer.byteLength && !isFixed?.(buffer) ? buffer : [];
  });
  return [...new Set(moved)];
}

/**
 * Threads that run one module's default export, a `workerTask`, one job each at a time. They start on demand,
 * end after 15 idle seconds and never keep the process alive.
 */
export class WorkerPool<Input, Output> {
  readonly #file: URL;
  readonly #size: number;
  #pool: Promise<Tinypool> | undefined;
  readonly #running = new Set<Promise<unknown>>();

  /** `file` is the module's `file:` URL. `size` is the most threads, by default one for each core. */
  constructor(file: URL, size = availableParallelism()) {
    this.#file = file;
    this.#size = size;
  }

  /**
   * Runs one job. The arrays and ports in `transfer` (default none) are moved rather than copied, and cannot be
   * used here afterwards. A thread that fails to start, or dies, gives `ENGINE_UNAVAILABLE`.
   */
  async run(
    input: Input,
    transfer: readonly (ArrayBufferView | threads.MessagePort)[] = [],
  ): Promise<Output> {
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
    // A pool that never loaded has told each of its jobs so.
    await (await pool?.catch(() => undefined))?.destroy();
  }
}

/**
 * Makes a worker's default export. An error's code and message survive the trip. The arrays that `transfer`
 * picks from a result (default none) are moved rather than copied.
 */
export function workerTask<Input, Output>(
  work: (input: Input) => Output | Promise<Output>,
  transfer: (output: Output) => readonly ArrayBufferView[] = () => [],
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
