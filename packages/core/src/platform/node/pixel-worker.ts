import type { Pixels } from '../../image/types.js';
import type { PlanStep } from '../../plan/plan.js';
import { applySteps } from '../../render/apply-steps.js';
import { workerTask } from './worker-pool.js';

export interface PixelJob {
  readonly pixels: Pixels;
  readonly steps: readonly PlanStep[];
}

export default workerTask(
  ({ pixels, steps }: PixelJob) => applySteps(pixels, steps),
  ({ data }) => [data],
);
