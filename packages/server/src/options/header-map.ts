import type { HeaderValues } from '@imageloader/core';
import { invalid } from './check.js';

/** The loader's `headers` option as a plain object, by lower-case name. */
export function headerMapOf(given: HeaderValues | undefined): Record<string, string> {
  const values = given ?? {};
  if (typeof values !== 'object') throw invalid('headers', 'headers as an object', typeof values);
  const entries =
    Symbol.iterator in values ? [...(values as Iterable<[string, string]>)] : Object.entries(values);
  return Object.fromEntries(
    entries.flatMap(([name, value]) => (value === undefined ? [] : [[name.toLowerCase(), value]])),
  );
}
