import type { Size } from '../image/types.js';
import type { Operations } from '../operations/registry.js';
import { type OperationStep, operationFailed } from '../operations/step.js';
import type { PlanStep } from './plan.js';

/** The size of the pixels after one step. */
export function sizeAfter(before: Size, step: PlanStep, operations: Operations): Size {
  if (step.name === 'pad') return step.padding;
  if ('size' in step) return step.size;
  if (step.name === 'resize') return step.geometry.crop;
  const operation = operations.get(step.name);
  if (!operation?.outputSize) return before;
  try {
    const given = { width: before.width, height: before.height };
    const { width, height } = operation.outputSize(given, (step as OperationStep).value);
    if ([width, height].every((side) => Number.isInteger(side) && side >= 1)) return { width, height };
    throw new Error(`its outputSize() gave ${width}×${height}, not whole pixels`);
  } catch (cause) {
    throw operationFailed(step.name, cause);
  }
}

export const sizeAfterAll = (before: Size, steps: readonly PlanStep[], operations: Operations) =>
  steps.reduce((size, step) => sizeAfter(size, step, operations), before);
