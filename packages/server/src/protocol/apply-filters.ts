import type { FilterName, RequestBuilder } from '@imageloader/core';
import { colorOf, expected, listOf, numberOf } from './read-query.js';
import { Refusal } from './refusal.js';

type Apply = (builder: RequestBuilder, argument: string | undefined, name: string) => unknown;

const required = (argument: string | undefined, name: string) => numberOf(`filters: ${name}`, argument ?? '');
const optional = (argument: string | undefined, name: string) =>
  argument === undefined ? undefined : required(argument, name);

const plain =
  (apply: (builder: RequestBuilder) => unknown): Apply =>
  (builder, argument, name) => {
    if (argument !== undefined) throw expected(`filters: ${name}`, 'no argument', argument);
    return apply(builder);
  };

const FILTERS: Readonly<Record<FilterName, Apply>> = {
  blur: (builder, ...given) => builder.blur(optional(...given)),
  brightness: (builder, ...given) => builder.brightnessFilter(required(...given)),
  color: (builder, argument) => builder.colorFilter(colorOf(argument ?? '')),
  contrast: (builder, ...given) => builder.contrastFilter(required(...given)),
  grayscale: plain((builder) => builder.grayscaleFilter()),
  invert: plain((builder) => builder.invertFilter()),
  pixelation: (builder, ...given) => builder.pixelationFilter(optional(...given)),
  sepia: plain((builder) => builder.sepiaFilter()),
  sketch: plain((builder) => builder.sketchFilter()),
  swirl: plain((builder) => builder.swirlFilter()),
  toon: plain((builder) => builder.toonFilter()),
  vignette: plain((builder) => builder.vignetteFilter()),
};

export function applyFilters(builder: RequestBuilder, text: string, maxFilters: number): void {
  const steps = listOf(text);
  if (steps.length > maxFilters) {
    const message = `filters: ${steps.length} are given, and this endpoint takes at most ${maxFilters}`;
    throw new Refusal(400, 'LIMIT_EXCEEDED', message);
  }
  for (const step of steps) {
    const [name = '', argument] = step.split(/:(.*)/s);
    if (!Object.hasOwn(FILTERS, name))
      throw expected('filters', `a filter (${Object.keys(FILTERS).join(', ')})`, name);
    FILTERS[name as FilterName](builder, argument, name);
  }
}
