import { decoders, encoders } from '@imageloader/codecs';
import { PipelineLoader } from '@imageloader/core';
import { PortableRenderer } from '@imageloader/core/engine';
import { canvasDecoder } from './node/decoder.js';
import { canvasEncoder } from './node/encoder.js';

/** The engine on canvas: the browser's own in a page, and Skia through `@napi-rs/canvas` in Node. */
export class CanvasLoader extends PipelineLoader {
  constructor() {
    super(
      new PortableRenderer({
        name: 'canvas',
        decoders: [canvasDecoder, ...decoders],
        encoders: [canvasEncoder, ...encoders],
      }),
    );
  }
}
