import { crop } from './crop.js';
import { flip } from './flip.js';
import type { Operation } from './operation.js';
import { rotate } from './rotate.js';
import { saturation } from './saturation.js';
import { sharpen } from './sharpen.js';
import { smartCrop } from './smart-crop.js';
import type { OperationStep } from './step.js';
import { watermark } from './watermark.js';

/** These act on the source, before sizing. They have no `apply`: the planner folds them into the geometry. */
const EDITS: readonly Operation[] = [crop, rotate, flip, smartCrop];

/** The built-in operations that core carries out itself, because a renderer need not know them. */
export const EDITING_OPERATIONS: readonly Operation[] = [...EDITS, saturation, sharpen, watermark];

export const isEdit = (step: OperationStep) => EDITS.some(({ name }) => name === step.name);

export const isEditing = (step: OperationStep) => EDITING_OPERATIONS.some(({ name }) => name === step.name);
