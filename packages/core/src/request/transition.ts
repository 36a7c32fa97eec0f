import { checkOneOf, invalid } from '@imageloader/imaging/errors/check.js';

/** The built-in transitions. */
const PRESETS = ['none', 'fade', 'crossFade', 'zoom', 'slide'] as const;

/**
 * How a picture comes into an element: a preset, Web Animations keyframes, or your own function.
 * A memory hit is shown with none.
 */
export type Transition =
  | (typeof PRESETS)[number]
  | readonly Readonly<Record<string, string | number>>[]
  | Readonly<Record<string, readonly (string | number)[]>>
  // biome-ignore lint/suspicious/noExplicitAny: naming Element would make Node projects need the DOM's types.
  | ((element: any) => unknown);

export function checkTransition(value: Transition): Transition {
  if (typeof value === 'string') return checkOneOf('animate', 'a preset', value, PRESETS);
  if (typeof value === 'function') return value;
  if (typeof value === 'object' && value !== null) return JSON.parse(JSON.stringify(value));
  throw invalid('animate', 'a preset, keyframes or a function', value);
}
