import { threadedCodecs } from '@imageloader/codecs/internal';
import { PortableRenderer, type WarnOnce } from '@imageloader/core/engine';
import { canvasDecoder } from './decoder.js';
import { canvasEncoder } from './encoder.js';
import { LazySkia } from './lazy-skia.js';

export class SkiaRenderer extends PortableRenderer {
  constructor(
    private readonly codecs = threadedCodecs(),
    private readonly skia = new LazySkia(),
  ) {
    super({
      name: 'canvas',
      decoders: [canvasDecoder(skia), ...codecs.decoders],
      encoders: [canvasEncoder(skia, codecs.encoders), ...codecs.encoders],
    });
  }

  init(warnOnce: WarnOnce): void {
    this.codecs.warn = this.skia.warn = warnOnce;
  }

  trim(): void {
    void this.codecs.stop();
  }

  dispose(): Promise<void> {
    return this.codecs.stop();
  }
}
