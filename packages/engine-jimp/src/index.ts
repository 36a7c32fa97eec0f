import { PipelineLoader } from '@imageloader/core';
import { ThreadedRenderer } from './threaded-renderer.js';

/** The engine with no native code: jimp and Wasm codecs, on worker threads. */
export class JimpLoader extends PipelineLoader {
  constructor() {
    super(new ThreadedRenderer());
  }
}
