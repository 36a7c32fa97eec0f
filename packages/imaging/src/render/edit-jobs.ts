import type { Orientation, Pixels } from '../image/types.js';
import { EDITING_OPERATIONS } from '../operations/editing.js';
import type { Operation } from '../operations/operation.js';
import { byName } from '../operations/registry.js';
import type { OperationStep } from '../operations/step.js';
import { findSubject, type SubjectSearch } from '../pixels/find-subject.js';
import { orientPixels } from '../pixels/orient.js';
import { type Warp, warpPixels } from '../pixels/warp.js';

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

/** What the planner makes of crops, rotations and flips. */
export const turn: Operation<Orientation> = { name: '#turn', apply: orientPixels };
export const warp: Operation<Warp> = { name: '#warp', apply: warpPixels };

export const EDIT_OPERATIONS = byName([...EDITING_OPERATIONS, turn, warp]);

/** Does the job on this thread. It may change its pixels. */
export async function runEditJob(job: EditJob): Promise<EditResult> {
  if ('search' in job) return findSubject(job.pixels, job.search);
  const { name, value, images = [] } = job.step;
  return EDIT_OPERATIONS.get(name)!.apply!(job.pixels, value, images);
}
