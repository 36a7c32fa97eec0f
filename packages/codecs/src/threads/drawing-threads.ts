import { availableParallelism, setPriority } from 'node:os';
import { isMainThread } from 'node:worker_threads';

/** A drawing can take any time, so drawings have a pool of their own, of this size, and never hold up other files. */
export const DRAWING_THREADS = Math.max(availableParallelism(), 2);

/** Lets other work go first on this worker thread. Only Linux has a priority for each thread. */
export function lowerThreadPriority(): void {
  try {
    if (process.platform === 'linux' && !isMainThread) setPriority(0, 10);
  } catch {
    // It is lower already, or a sandbox forbids the call.
  }
}
