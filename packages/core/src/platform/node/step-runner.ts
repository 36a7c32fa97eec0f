import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Pixels, Size } from '@imageloader/imaging/image/types.js';
import type { PlanStep } from '@imageloader/imaging/plan/plan.js';
import { applySteps } from '@imageloader/imaging/render/apply-steps.js';
import type { WarnOnce } from '@imageloader/imaging/render/renderer.js';
import type { StepRunner } from '../../render/render-scheduler.js';
import type { PixelJob } from './pixel-worker.js';
import { WorkerPool } from './worker-pool.js';

/** About 15 ms of work: less than that is done sooner than a worker is started. */
const WORTH_A_WORKER = 3_000_000;

const CHEAP = ['colors', 'pad', 'outline', 'stretch'];

/** With one pixel of a pass of colour filters as 1. */
function workOf(input: Size, steps: readonly PlanStep[]): number {
  let size = input;
  let work = 0;
  for (const step of steps) {
    if (step.name === 'pad') size = step.padding;
    if (step.name === 'stretch') size = step.size;
    work += size.width * size.height * (CHEAP.includes(step.name) ? 1 : 12);
  }
  return work;
}

export function createStepRunner(threads: number, warn: WarnOnce): StepRunner {
  const file = () => join(dirname(fileURLToPath(import.meta.url)), 'pixel-worker.js');
  const pool = new WorkerPool<PixelJob, Pixels>(file, threads, {
    load: () => import('./pixel-worker.js'),
    warn,
  });
  return {
    applySteps(pixels, steps) {
      if (workOf(pixels, steps) < WORTH_A_WORKER) return applySteps(pixels, steps);
      return pool.run({ pixels, steps }, [pixels.data]);
    },
    dispose: () => pool.close(),
  };
}
