import type { ImageHeader, Rect } from '../image/types.js';
import { isEdit } from '../operations/step.js';
import { mapRect } from '../pixels/affine.js';
import { wholeImage } from '../pixels/buffer.js';
import type { Boundary } from '../pixels/warp.js';
import { BUILT_IN, type Catalog } from './catalog.js';
import { editedView } from './edited-view.js';
import { foldEdits, keptPart } from './fold-edits.js';
import { centreSquare } from './geometry.js';
import type { PictureRequest } from './picture-request.js';
import type { Plan, PlanStep } from './plan.js';
import { planRequest } from './planner.js';
import { sizeAfterAll } from './step-size.js';

/** Whether a rotation's background shows in this part of the edited picture, and lets light through. */
function showsThrough({ map, width, height, background }: Boundary, part: Rect): boolean {
  const { x, y, ...reach } = mapRect(map, part);
  return background.a < 255 && (x < 0 || y < 0 || x + reach.width > width || y + reach.height > height);
}

/** The square is cut before a watermark, not after it, where it could take the mark away. */
function squareBeforeMark(plan: Plan, { operations }: Catalog): readonly PlanStep[] {
  const { steps, geometry } = plan;
  const mark = steps.findIndex(({ name }) => (name as string) === 'watermark');
  const square = steps.findIndex(({ name }) => name === 'resize');
  if (mark < 0 || square < mark) return steps;
  const later = steps.slice(mark, square);
  // The size that the plan promises was reckoned with the whole picture.
  if (later.some(({ name }) => operations.get(name)?.outputSize)) return steps;
  const before = steps.slice(0, mark);
  const size = sizeAfterAll(geometry.crop, before, operations);
  return [
    ...before,
    { name: 'resize', geometry: centreSquare(wholeImage(size)) },
    ...later,
    ...steps.slice(square + 1),
  ];
}

/**
 * `planRequest` for a request that may have edits. It plans for the edited picture as if that were the source, and
 * then folds the edits into the geometry, so a decoder still learns how little of the file is needed.
 */
export function planEdited(request: PictureRequest, source: ImageHeader, catalog: Catalog = BUILT_IN): Plan {
  const view = editedView(source, request.steps);
  const rest = { ...request, steps: request.steps.filter((step) => !isEdit(step)) };
  const edited = { ...source, width: view.width, height: view.height };
  let plan = planRequest(rest, edited, catalog);
  const kept = keptPart(view, plan.geometry);
  if (view.boundaries.some((boundary) => showsThrough(boundary, kept)))
    plan = planRequest(rest, { ...edited, hasAlpha: true }, catalog);
  const [geometry, first] = foldEdits(source, view, plan.geometry);
  return { ...plan, geometry, steps: [...(first as PlanStep[]), ...squareBeforeMark(plan, catalog)] };
}
