import { threadedCodecs } from '@imageloader/codecs/internal';
import { PortableRenderer } from '@imageloader/core/engine';
import { canvasDecoder } from './decoder.js';
import { canvasEncoder } from './encoder.js';

export class SkiaRenderer extends PortableRenderer {
  constructor(private readonly codecs = threadedCodecs()) {
    super({
      name: 'canvas',
      decoders: [canvasDecoder, ...codecs.decoders],
      encoders: [canvasEncoder, ...codecs.encoders],
    });
  }

  trim(): void {
    void this.codecs.stop();
  }

  dispose(): Promise<void> {
    return this.codecs.stop();
  }
}
