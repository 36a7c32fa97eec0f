import { ImageLoadError } from '@imageloader/core';

/** Short, and never the credentials or query of a URL. */
function show(value: unknown): string {
  if (typeof value === 'string' || value instanceof URL) {
    const text = String(value)
      .replace(/^(.*?\/\/)?[^/]*@/s, '$1')
      .replace(/\?.*/s, '?…');
    return JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}…` : text);
  }
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** The error for a wrong argument of `call`. Leave out `got` where it may be a secret. */
export function invalid(call: string, expected: string, ...got: [unknown?]): ImageLoadError {
  const shown = got.length > 0 ? `, got ${show(got[0])}` : '';
  return new ImageLoadError('INVALID_REQUEST', `${call}(): expected ${expected}${shown}`);
}

export function checkPositive(call: string, name: string, value: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  throw invalid(call, `${name} as a number above 0`, value);
}

export function checkFunction<T>(call: string, name: string, value: T): T {
  if (typeof value === 'function') return value;
  throw invalid(call, `${name} as a function`, value);
}

/** Refuses an option that `resolved` lacks: a misspelt `secret` must not leave an endpoint open. */
export function checkNames(call: string, given: object, resolved: object): void {
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(resolved, name));
  if (unknown !== undefined) throw invalid(call, `an option (${Object.keys(resolved).join(', ')})`, unknown);
}
