import { ImageLoadError } from '@imageloader/imaging/errors/image-load-error.js';
import type { ILoader } from '../../config/loader.js';
import type { EngineName } from '../../config/options.js';
import type { PendingLoader } from '../platform.js';

/** A page cannot look for packages, so the canvas engine leaves its class under this symbol when it is imported. */
const CANVAS = Symbol.for('imageloader.CanvasLoader');

export function findEngine(name: EngineName = 'canvas'): ILoader | PendingLoader {
  const Loader = (globalThis as { [CANVAS]?: new () => ILoader })[CANVAS];
  if (name === 'canvas' && Loader) return new Loader();
  const problem = name === 'canvas' ? 'no engine was given' : `the ${name} engine does not run in a page`;
  const remedy =
    'import CanvasLoader from @imageloader/engine-canvas and call init({ engine: new CanvasLoader() })';
  return { name, loaded: Promise.reject(new ImageLoadError('ENGINE_UNAVAILABLE', `${problem}: ${remedy}`)) };
}
