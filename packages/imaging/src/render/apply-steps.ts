import type { Pixels } from '../image/types.js';
import { applyColorFilters } from '../operations/color-pass.js';
import type { ColorFilter } from '../operations/filter.js';
import { type FilterStep, filters } from '../operations/index.js';
import { applyOutline } from '../pixels/outline.js';
import { padPixels } from '../pixels/pad.js';
import { resizePixels } from '../pixels/resize.js';
import { stretchPixels } from '../pixels/stretch.js';
import type { PlanStep } from '../plan/plan.js';

function applyColors(pixels: Pixels, steps: readonly FilterStep[]): Pixels {
  return applyColorFilters(
    pixels,
    steps.map(({ name, value }) => [filters[name] as ColorFilter<unknown>, value]),
  );
}

function applyStep(pixels: Pixels, step: PlanStep): Pixels {
  switch (step.name) {
    case 'colors':
      return applyColors(pixels, step.filters);
    case 'resize':
      return resizePixels(pixels, step.geometry);
    case 'stretch':
      return stretchPixels(pixels, step.size);
    case 'pad':
      return padPixels(pixels, step.padding);
    case 'outline':
      return applyOutline(pixels, step.outline);
    default: {
      const filter = filters[step.name];
      return 'apply' in filter ? filter.apply(pixels, step.value) : applyColors(pixels, [step]);
    }
  }
}

/** Runs steps with the portable pixel maths, on this thread. It may change `pixels`. */
export function applySteps(pixels: Pixels, steps: readonly PlanStep[]): Pixels {
  return steps.reduce(applyStep, pixels);
}
