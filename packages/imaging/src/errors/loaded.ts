import { toImageLoadError } from './image-load-error.js';

/** For the import of a lazy script. Its failure, say on a dropped connection, is not the picture's fault. */
export function loaded<Module>(loading: Promise<Module>): Promise<Module> {
  return loading.catch((thrown) => {
    throw toImageLoadError(thrown, 'ENGINE_UNAVAILABLE', 'a script of imageloader did not load');
  });
}
