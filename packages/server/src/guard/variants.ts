import { expected, type Query, readQuery } from '../protocol/read-query.js';
import { badRequest } from '../protocol/refusal.js';

/** Which variants of a picture may be asked for. */
export interface VariantRules {
  readonly presets: ReadonlyMap<string, string>;
  readonly onlyPresets: boolean;
  readonly allowedWidths: readonly number[] | undefined;
  readonly allowedQualities: readonly number[] | undefined;
}

/** The parameters that do not describe the picture. Any that is added later does, until it is listed here. */
export const NEUTRAL_PARAMETERS = ['url', 'preset', 'v', 'dpl', 'info', 'placeholder', 'expires', 'sig'];

function checkListed(query: Query, name: string, allowed: readonly number[] | undefined): void {
  const text = query.get(name);
  if (allowed && text !== undefined && !allowed.includes(Number(text)))
    throw expected(name, `one of ${allowed.join(', ')}`, text);
}

/** The query laid over its preset. Throws a `Refusal` for a variant that the rules forbid. */
export function allowedVariant(query: Query, isInfo: boolean, rules: VariantRules): Query {
  const name = query.get('preset');
  const preset = name === undefined ? undefined : rules.presets.get(name);
  const choices = () => `a preset (${[...rules.presets.keys()].join(', ') || 'this endpoint has none'})`;
  if (name !== undefined && preset === undefined) throw expected('preset', choices(), name);
  if (rules.onlyPresets) {
    const other = [...query.keys()].find((given) => !NEUTRAL_PARAMETERS.includes(given));
    if (other !== undefined) throw badRequest(`${other}: this endpoint takes only ${choices()}`);
    if (preset === undefined && !isInfo)
      throw badRequest(`preset is missing; this endpoint takes only ${choices()}`);
  }
  checkListed(query, 'w', rules.allowedWidths);
  checkListed(query, 'q', rules.allowedQualities);
  return preset ? new Map([...readQuery(preset), ...query]) : query;
}
