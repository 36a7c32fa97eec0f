import { toImageLoadError } from '@imageloader/imaging/errors/image-load-error.js';

export type FileTools = typeof import('./file-tools.js');

let loaded: Promise<FileTools> | undefined;

export function scriptMissing(thrown: unknown): never {
  throw toImageLoadError(thrown, 'ENGINE_UNAVAILABLE', 'a script of imageloader did not load');
}

/** The header parsers and the planner. A page whose results are all cached never downloads them. */
export function fileTools(): Promise<FileTools> {
  loaded ??= import('./file-tools.js').catch((thrown) => {
    loaded = undefined;
    return scriptMissing(thrown);
  });
  return loaded;
}
