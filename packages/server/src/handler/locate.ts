import { join } from 'node:path';
import { allowedSource } from '../guard/source.js';
import { upstreamUrl } from '../guard/upstream.js';
import type { Settings } from './settings.js';
import { type Stamp, stampOf } from './stamp.js';

/** Where a request's source is read from. */
export type Location = ({ readonly name: string } | { readonly url: string; readonly isUpstream?: true }) & {
  /** What the root held under that path. A reply is out of date once this changes. */
  readonly stamp?: Stamp | undefined;
};

/** Judges the `url` parameter. A path is a file under the root if there is one, and otherwise the upstream's. */
export function locate(text: string | undefined, settings: Settings): Location {
  const { root, upstream } = settings;
  const source = allowedSource(text, (root ?? upstream) !== undefined, settings);
  if ('url' in source) return source;
  const stamp = root === undefined ? undefined : stampOf(join(root, source.name));
  if (upstream === undefined || stamp?.isFile) return { ...source, stamp };
  return { url: upstreamUrl(upstream, text!, source.name), isUpstream: true, stamp };
}
