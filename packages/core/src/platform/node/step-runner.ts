import { existsSync } from 'node:fs';
import type { Pixels } from '../../image/types.js';
import type { PlanStep } from '../../plan/plan.js';
import { applySteps } from '../../render/apply-steps.js';
import type { StepRunner } from '../platform.js';
import type { PixelJob } from './pixel-worker.js';
import type { WorkerPool } from './worker-pool.js';

/** About 15 ms of work: less than that is done sooner than a worker is started. */
const WORTH_A_WORKER = 3_000_000;

/** The work for each pixel, with one pass of colour filters as 1. */
const weightOf = ({ name }: PlanStep) => (name === 'colors' || name === 'pad' || name === 'outline' ? 1 : 12);

export function createStepRunner(threads: number): StepRunner | undefined {
  const file = new URL('./pixel-worker.js', import.meta.url);
  // An app that bundles this package leaves the file behind.
  if (!existsSync(file)) return undefined;
  let pool: Promise<WorkerPool<PixelJob, Pixels>> | undefined;
  return {
    applySteps(pixels, steps) {
      const work = pixels.width * pixels.height * steps.reduce((sum, step) => sum + weightOf(step), 0);
      if (work < WORTH_A_WORKER) return applySteps(pixels, steps);
      pool ??= import('./worker-pool.js').then(({ WorkerPool }) => new WorkerPool(file, threads));
      return pool.then((workers) => workers.run({ pixels, steps }, [pixels.data]));
    },
    dispose: async () => (await pool)?.close(),
  };
}
