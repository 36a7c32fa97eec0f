import type { DecodeOptions } from '@imageloader/core/engine';
import type { Omit } from './tree.js';

/** A file must not be able to fill a log. */
const MAX_WARNINGS = 10;
const MAX_LENGTH = 300;

/** Raises one warning for each part of a drawing that is left out. */
export function omissions({ warn, label }: DecodeOptions): Omit {
  const named = new Set<string>();
  return (part) => {
    if (named.has(part) || named.size > MAX_WARNINGS) return;
    named.add(part);
    const shown =
      named.size > MAX_WARNINGS ? 'further parts' : part.slice(0, MAX_LENGTH).replace(/\p{Cc}/gu, ' ');
    warn?.(`${label} is drawn without ${shown}`);
  };
}
