import { toImageLoadError } from '../errors/image-load-error.js';

let loaded: Promise<typeof import('../inspect/index.js')> | undefined;

/** The header parsers. They load with the first file, so a page whose results are all cached never downloads them. */
export function inspector(): NonNullable<typeof loaded> {
  loaded ??= import('../inspect/index.js').catch((thrown) => {
    loaded = undefined;
    throw toImageLoadError(thrown, 'ENGINE_UNAVAILABLE', 'a script of imageloader did not load');
  });
  return loaded;
}
