/** A thread that shares the tiles of a HEIC file with the one that is decoding it. */
export interface SecondThread {
  /** Starts the thread if need be, and gives the job to `heic/tile-worker.ts`. */
  run(job: unknown): Promise<unknown>;
  /** Lets the caller's event loop turn, without which no job would reach the thread. */
  pause(): Promise<void>;
}
