import type { CacheKey } from '../../../contracts/cache-store.js';

/**
 * The cache is one folder, named for its format version, inside the folder that it is given:
 *
 *     imageloader-v1/usage                                  see ledger.ts
 *     imageloader-v1/<2 of source>/<source>-<scope>-<entry>.ilc
 *
 * Only names of this form are ever deleted.
 */
export const FOLDER = 'imageloader-v1';
const NAME = /^([a-z0-9]+)-([a-z0-9]+)-([a-z0-9]+)\.ilc(\.\d+-[a-z0-9]*\.tmp)?$/;

export const isShard = (name: string) => /^[a-z0-9]{2}$/.test(name);
export const shardOf = (source: string) => source.slice(0, 2);
export const fileNameOf = ({ source, scope, entry }: CacheKey) => `${source}-${scope}-${entry}.ilc`;

export function parseFileName(name: string): (CacheKey & { temporary: boolean }) | undefined {
  const [, source, scope, entry, temporary] = NAME.exec(name) ?? [];
  return source && scope && entry ? { source, scope, entry, temporary: temporary !== undefined } : undefined;
}
