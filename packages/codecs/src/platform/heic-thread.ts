import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import { WorkerPool } from '@imageloader/core/workers';
import type { SecondThread } from './second-thread.js';

// One for each worker, however many cores there are. It ends when its worker does, so a cancel stops both.
const pool = new WorkerPool(() => join(dirname(fileURLToPath(import.meta.url)), 'heic-worker.js'), 1);

export const heicThread: SecondThread | undefined =
  isMainThread || availableParallelism() < 2
    ? undefined
    : { run: (job) => pool.run(job), pause: () => setImmediate() };
