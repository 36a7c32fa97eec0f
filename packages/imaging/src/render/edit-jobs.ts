import type { Pixels } from '../image/types.js';
import type { OperationStep } from '../operations/step.js';
import { findSubject, type SubjectSearch } from '../pixels/find-subject.js';
import { orientPixels } from '../pixels/orient.js';
import { overlay } from '../pixels/overlay.js';
import { saturate } from '../pixels/saturate.js';
import { unsharpMask } from '../pixels/unsharp-mask.js';
import { warpPixels } from '../pixels/warp.js';

/** The pixel work of editing, as plain data for a worker: one step on one frame, or a search for the subject. */
export type EditJob = { readonly pixels: Pixels } & (
  | { readonly step: OperationStep }
  | { readonly search: SubjectSearch }
);

/** The frame after a step, or the point that a search found. */
export type EditResult = Pixels | { readonly x: number; readonly y: number };

/** Has workers for editing: core's step runner in Node, and the canvas engine's renderer in a page. */
export interface EditThreads {
  /** It takes the job's pixels over, unless it leaves the job to the caller by giving undefined. */
  runEditJob?(job: EditJob, signal?: AbortSignal): Promise<EditResult | undefined>;
}

/** The maths of the editing operations, and of the two steps that the planner makes of crops, rotations and flips. */
const MATHS: Readonly<Record<string, (pixels: Pixels, value: never, images: readonly Pixels[]) => Pixels>> = {
  '#turn': orientPixels,
  '#warp': warpPixels,
  saturation: saturate,
  sharpen: unsharpMask,
  watermark: (pixels, how, [mark]) => overlay(pixels, mark!, how),
};

/** Does the job on this thread. It may change its pixels. */
export async function runEditJob(job: EditJob): Promise<EditResult> {
  if ('search' in job) return findSubject(job.pixels, job.search);
  const { name, value, images = [] } = job.step;
  return MATHS[name]!(job.pixels, value as never, images);
}
