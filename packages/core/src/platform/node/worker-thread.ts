import { type TransferListItem, Worker } from 'node:worker_threads';

/** A module that neither loads nor fails is given up after this long. */
const START_PATIENCE_MS = 30_000;

/** What each thread runs. It is text because a bundler would lose a file. The first message says "ready". */
const BOOTSTRAP = `import('node:worker_threads').then(async ({ parentPort, workerData }) => {
  const task = (await import(workerData)).default;
  if (typeof task !== 'function') throw new Error(workerData + ' does not export a workerTask');
  parentPort.on('message', async (input) => {
    const { moved, ...reply } = await task(input);
    try {
      parentPort.postMessage(reply, moved);
    } catch (error) {
      parentPort.postMessage({ failure: { message: error.message } });
    }
  });
  parentPort.postMessage(null);
})`;

/** One thread that answers one message at a time. It keeps the process alive only while an answer is due. */
export class WorkerThread {
  /** False once it has died or been stopped. */
  alive = true;
  readonly #worker: Worker;
  #due: { resolve(message: unknown): void; reject(reason: unknown): void } | undefined;

  private constructor(moduleUrl: string) {
    // With no execArgv, since flags such as --input-type are errors in a worker.
    this.#worker = new Worker(BOOTSTRAP, { eval: true, workerData: moduleUrl, execArgv: [] })
      .on('message', (message) => this.#due?.resolve(message))
      .on('messageerror', (error) => void this.stop(error))
      .on('error', (error) => void this.stop(error))
      .on('exit', (code) => void this.stop(new Error(`it exited with code ${code}`)));
  }

  /** Resolves once the module has loaded, so a job's buffers are never moved to a thread that cannot work. */
  static async start(moduleUrl: string): Promise<WorkerThread> {
    const thread = new WorkerThread(moduleUrl);
    const timer = setTimeout(
      () => thread.stop(new Error(`${moduleUrl} did not load in time`)),
      START_PATIENCE_MS,
    );
    await thread.#answer().finally(() => clearTimeout(timer));
    return thread;
  }

  /** Throws at once if the message cannot be sent. */
  ask(message: unknown, transfer: TransferListItem[]): Promise<unknown> {
    this.#worker.postMessage(message, transfer);
    return this.#answer();
  }

  /** Ends the thread, even in the middle of a job, which then rejects with `reason`. */
  async stop(reason?: unknown): Promise<void> {
    if (!this.alive) return;
    this.alive = false;
    const due = this.#due;
    this.#due = undefined;
    const ended = this.#worker.terminate();
    due?.reject(reason);
    await ended;
  }

  async #answer(): Promise<unknown> {
    this.#worker.ref();
    const message = await new Promise((resolve, reject) => (this.#due = { resolve, reject }));
    this.#due = undefined;
    this.#worker.unref();
    return message;
  }
}
