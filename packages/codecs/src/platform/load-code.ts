import { toImageLoadError } from '@imageloader/core/internal';
import { inTurn } from '#platform';

/** Imports a lazy part of this package. Its failure, say on a dropped connection, is not the picture's fault. */
export function loadCode<Module>(load: () => Promise<Module>): Promise<Module> {
  return inTurn(load).catch((thrown) => {
    throw toImageLoadError(thrown, 'ENGINE_UNAVAILABLE', 'a part of @imageloader/codecs did not load');
  });
}
