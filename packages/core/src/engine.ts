// For engines and codecs. It leaves out the facade and the container, so a worker starts quickly.
export { type ErrorCode, ImageLoadError } from './errors/image-load-error.js';
export type { FilterName, FilterStep } from './filters/index.js';
export type * from './image/types.js';
export { inspect } from './inspect/index.js';
export { blankPixels, copyPixels, isOpaque, wrapPixels } from './pixels/buffer.js';
export type { Outline, Radii } from './pixels/outline.js';
export type { Padding } from './pixels/pad.js';
export { resizePixels } from './pixels/resize.js';
export { defaultQuality } from './plan/formats.js';
export type { Plan, PlanOutput, PlanStep } from './plan/plan.js';
export { applySteps } from './render/apply-steps.js';
export type * from './render/codec.js';
export { firstFrame } from './render/first-frame.js';
export { PortableRenderer, type RendererParts } from './render/portable-renderer.js';
export type * from './render/renderer.js';
