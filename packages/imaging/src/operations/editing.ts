import { crop } from './crop.js';
import { flip } from './flip.js';
import type { Operation } from './operation.js';
import { rotate } from './rotate.js';
import { saturation } from './saturation.js';
import { sharpen } from './sharpen.js';
import { smartCrop } from './smart-crop.js';
import type { OperationStep } from './step.js';
import { watermark } from './watermark.js';

/**
 * The built-in operations that core carries out itself, because a renderer need not know them. Every page downloads
 * their checks, so they have no `apply`: the planner and `render/edit-jobs.ts` have their maths.
 */
export const EDITING_OPERATIONS: readonly Operation[] = [
  crop,
  rotate,
  flip,
  smartCrop,
  saturation,
  sharpen,
  watermark,
];

export const isEditing = (step: OperationStep) => EDITING_OPERATIONS.some(({ name }) => name === step.name);
