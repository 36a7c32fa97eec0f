import type { Operation, Registry, RequestBuilder } from '@imageloader/core';
import { EDITS } from './edits.js';
import { unescapeArgument } from './parameters.js';
import { expected, listOf } from './read-query.js';
import { Refusal } from './refusal.js';

/** A client must not choose a further image, and `focus=auto` is the way to a smart crop. */
const isFilter = ({ name, inputs }: Operation) => !inputs && name !== 'smartCrop';

/** Each filter is `name` or `name:argument`, for any operation that the loader knows. */
export function applyFilters(
  builder: RequestBuilder,
  text: string,
  { operations, isPending }: Registry,
  maxFilters: number,
): void {
  const steps = listOf(text);
  if (steps.length > maxFilters) {
    const message = `filters: ${steps.length} are given, and this endpoint takes at most ${maxFilters}`;
    throw new Refusal(400, 'LIMIT_EXCEEDED', message);
  }
  for (const step of steps) {
    const [name = '', escaped] = step.split(/:(.*)/s);
    const argument = escaped && unescapeArgument(escaped);
    const operation = operations.get(name);
    if (operation ? !isFilter(operation) : !isPending) {
      const names = [...operations.values()].filter(isFilter).map((known) => known.name);
      throw expected('filters', `a filter (${names.join(', ')})`, name);
    }
    const edit = EDITS.get(name);
    if (edit) {
      edit.apply(builder, argument ?? '');
      continue;
    }
    if (operation && !operation.parse && argument !== undefined)
      throw expected(`filters: ${name}`, 'no argument', argument);
    builder.apply(
      name,
      argument !== undefined && operation?.fromText ? operation.fromText(argument) : argument,
    );
  }
}
