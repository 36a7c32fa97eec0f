import { invalid } from '../errors/check.js';
import { blur } from './blur.js';
import { brightness } from './brightness.js';
import { color } from './color.js';
import { contrast } from './contrast.js';
import { grayscale } from './grayscale.js';
import { invert } from './invert.js';
import type { Operation } from './operation.js';
import { pixelation } from './pixelation.js';
import { sepia } from './sepia.js';
import { sketch } from './sketch.js';
import { swirl } from './swirl.js';
import { toon } from './toon.js';
import { vignette } from './vignette.js';

/** Operations by name. */
export type Operations = ReadonlyMap<string, Operation>;

export const byName = (operations: readonly Operation[]): Operations =>
  new Map(operations.map((operation) => [operation.name, operation]));

/** Every loader's registry starts from these. */
export const BUILT_IN_OPERATIONS: Operations = /* @__PURE__ */ byName([
  blur,
  brightness,
  color,
  contrast,
  grayscale,
  invert,
  pixelation,
  sepia,
  sketch,
  swirl,
  toon,
  vignette,
]);

export function operationNamed(operations: Operations, name: string): Operation {
  const operation = operations.get(name);
  if (operation) return operation;
  throw invalid('apply', `an operation (${[...operations.keys()].join(', ')})`, name);
}
