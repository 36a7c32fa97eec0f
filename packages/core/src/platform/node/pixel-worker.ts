import type { Pixels } from '@imageloader/imaging/image/types.js';
import type { PlanStep } from '@imageloader/imaging/plan/plan.js';
import { applySteps } from '@imageloader/imaging/render/apply-steps.js';
import { workerTask } from './worker-task.js';

export interface PixelJob {
  readonly pixels: Pixels;
  readonly steps: readonly PlanStep[];
}

export default workerTask(
  ({ pixels, steps }: PixelJob) => applySteps(pixels, steps),
  ({ data }) => [data],
);
