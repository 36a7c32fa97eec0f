import type { Rgba } from '../image/types.js';
import { blur } from './blur.js';
import { brightness, color, contrast, grayscale, invert, sepia } from './colors.js';
import { sketch, toon } from './edges.js';
import type { Filter } from './filter.js';
import { pixelation } from './pixelation.js';
import { swirl } from './swirl.js';
import { vignette } from './vignette.js';

/** The built-in filters. */
export type FilterName =
  | 'blur'
  | 'brightness'
  | 'color'
  | 'contrast'
  | 'grayscale'
  | 'invert'
  | 'pixelation'
  | 'sepia'
  | 'sketch'
  | 'swirl'
  | 'toon'
  | 'vignette';

/** One use of a filter, as plain data: it is its own cache key, and can be sent to a worker or a server. */
export interface FilterStep {
  /** The builder call's name, less any `Filter`. */
  readonly name: FilterName;
  /** The builder call's argument, for the filters that take one. */
  readonly value?: number | Rgba;
}

export const filters: Readonly<Record<FilterName, Filter<unknown>>> = {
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
};

export function filterStep(name: FilterName, argument?: unknown): FilterStep {
  const value = filters[name].check?.(argument) as FilterStep['value'];
  return value === undefined ? { name } : { name, value };
}

export function isColorFilter(step: { name: string }): boolean {
  return step.name in filters && 'channel' in filters[step.name as FilterName];
}

/** The step that gives the same look on an image `factor` times as large. */
export function rescaleStep(step: FilterStep, factor: number): FilterStep {
  const filter = filters[step.name];
  if (factor === 1 || !('apply' in filter) || !filter.rescale) return step;
  return { name: step.name, value: filter.rescale(step.value, factor) as number };
}
