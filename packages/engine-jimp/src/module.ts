import type { EngineModule } from '@imageloader/core';
import { ThreadedRenderer } from './threaded-renderer.js';

/** jimp's formats live on the workers, where `jimp.ts` assembles them, so the renderer stands for the codecs. */
export function jimpModule(): EngineModule {
  return { renderer: new ThreadedRenderer(), operations: [{ name: 'invert' }] };
}
