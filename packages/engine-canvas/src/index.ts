import { PipelineLoader } from '@imageloader/core';
import { skiaModule } from './node/module.js';

/**
 * The engine on canvas: the browser's own in a page, and Skia through `@napi-rs/canvas` in Node.
 * Its results name the engine `'canvas'`.
 */
export class CanvasLoader extends PipelineLoader {
  /** Takes no options, and starts nothing. Pass the instance as `engine` to one `init()` or `create()`. */
  constructor() {
    super(skiaModule());
  }
}
