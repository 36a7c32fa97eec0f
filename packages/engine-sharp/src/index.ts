import { PipelineLoader } from '@imageloader/core';
import { SharpRenderer } from './sharp-renderer.js';

/** The engine on libvips, through sharp. The fastest in Node. */
export class SharpLoader extends PipelineLoader {
  constructor() {
    super(new SharpRenderer());
  }
}
