import type { Frame, Pixels, Size } from '../image/types.js';
import type { Operation } from '../operations/operation.js';
import { BUILT_IN_OPERATIONS, byName, type Operations } from '../operations/registry.js';
import { operationFailed } from '../operations/step.js';
import { copyPixels, isOpaque, sameSize, wholeImage, wrapPixels } from '../pixels/buffer.js';
import type { Plan, PlanOutput, PlanStep } from '../plan/plan.js';
import { sizeAfter, sizeAfterAll } from '../plan/step-size.js';
import { applyStep } from './apply-steps.js';
import type { Picture, RenderContext, RenderInput } from './renderer.js';

export type Render = (input: RenderInput, plan: Plan, context: RenderContext) => Promise<Picture>;

/** Runs one step that uses these operations of an app's. It takes `pixels` over. */
export type AppStepRunner = (
  pixels: Pixels,
  step: PlanStep,
  own: readonly Operation[],
  signal?: AbortSignal,
) => Pixels | Promise<Pixels>;

export const applyAppStep: AppStepRunner = (pixels, step, own) =>
  applyStep(pixels, step, byName([...BUILT_IN_OPERATIONS.values(), ...own]));

/** The operations of a step that are not built in. */
export function appOperationsIn(step: PlanStep, operations: Operations): Operation[] {
  return (step.name === 'colors' ? step.filters : [step])
    .flatMap(({ name }) => operations.get(name) ?? [])
    .filter((operation) => operation !== BUILT_IN_OPERATIONS.get(operation.name));
}

function checked(made: Pixels | undefined, given: Pixels, size: Size): Pixels {
  if (!made?.data) throw new Error('its apply() returned no pixels');
  if (!sameSize(made, size)) {
    throw new Error(
      `it returned ${made.width}×${made.height} pixels, where outputSize() promises ${size.width}×${size.height}`,
    );
  }
  if (made.data.byteLength !== size.width * size.height * 4)
    throw new Error('its data is not four bytes a pixel');
  // The operation may keep an array of its own, and draw the next frame into it.
  return made.data === given.data ? wrapPixels(size, made.data) : copyPixels(wrapPixels(size, made.data));
}

/** The plan chose its formats for an opaque picture. A JPEG that was asked for by name stays. */
export function withAlpha(output: PlanOutput): PlanOutput {
  if (output.kind !== 'encoded' || output.formats.length === 1) return output;
  return { ...output, formats: output.formats.filter((format) => format !== 'jpeg') };
}

/**
 * Adds an app's operations to any renderer. The renderer makes the frames before such a step and carries on from
 * those after it, so it never meets a step that it cannot know.
 */
export function withOperations(render: Render, operations: Operations, run: AppStepRunner): Render {
  return async function renderAll(input, plan, context) {
    const at = plan.steps.findIndex((step) => appOperationsIn(step, operations).length > 0);
    const step = plan.steps[at];
    if (!step) return render(input, plan, context);

    const own = appOperationsIn(step, operations);
    const steps = plan.steps.slice(0, at);
    const before = sizeAfterAll(plan.geometry.crop, steps, operations);
    const { width, height } = sizeAfter(before, step, operations);
    const upToStep = {
      ...plan,
      width: before.width,
      height: before.height,
      steps,
      output: { kind: 'frames' },
    } as const;
    const { animation } = await render(input, upToStep, context);

    const frames: Frame[] = [];
    for (const { pixels, delay } of animation!.frames) {
      context.signal?.throwIfAborted();
      try {
        frames.push({
          pixels: checked(await run(pixels, step, own, context.signal), pixels, { width, height }),
          delay,
        });
      } catch (cause) {
        context.signal?.throwIfAborted();
        throw operationFailed(`${own.map(({ name }) => name).join(' or ')} on ${context.label}`, cause);
      }
    }

    const gainedAlpha = !plan.hasAlpha && !frames.every(({ pixels }) => isOpaque(pixels));
    const hasAlpha = plan.hasAlpha || gainedAlpha;
    const header = {
      ...input.header,
      width,
      height,
      hasAlpha,
      frames: frames.length,
      orientation: 1,
    } as const;
    const rest: Plan = {
      ...plan,
      hasAlpha,
      geometry: wholeImage(header),
      steps: plan.steps.slice(at + 1),
      output: gainedAlpha ? withAlpha(plan.output) : plan.output,
    };
    return renderAll({ header, frames, plays: animation!.plays }, rest, context);
  };
}
