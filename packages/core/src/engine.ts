// For engines and codecs. It leaves out the facade and the container, so a worker starts quickly.
export { type ErrorCode, ImageLoadError } from '@imageloader/imaging/errors/image-load-error.js';
export { inspect } from '@imageloader/imaging/formats/index.js';
export type { FormatDefinition } from '@imageloader/imaging/formats/output-formats.js';
export { defaultQuality } from '@imageloader/imaging/formats/output-formats.js';
export type * from '@imageloader/imaging/image/types.js';
export { defineOperation, type Operation } from '@imageloader/imaging/operations/operation.js';
export type { FilterName, FilterStep } from '@imageloader/imaging/operations/step.js';
export { blankPixels, copyPixels, isOpaque, wrapPixels } from '@imageloader/imaging/pixels/buffer.js';
export type { Outline, Radii } from '@imageloader/imaging/pixels/outline.js';
export type { Padding } from '@imageloader/imaging/pixels/pad.js';
export { resizePixels } from '@imageloader/imaging/pixels/resize.js';
export type { Plan, PlanOutput, PlanStep } from '@imageloader/imaging/plan/plan.js';
export { applySteps } from '@imageloader/imaging/render/apply-steps.js';
export type * from '@imageloader/imaging/render/codec.js';
export { firstFrame } from '@imageloader/imaging/render/first-frame.js';
export { PortableRenderer, type RendererParts } from '@imageloader/imaging/render/portable-renderer.js';
export type * from '@imageloader/imaging/render/renderer.js';
