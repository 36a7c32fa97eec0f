import { threadedCodecs } from '@imageloader/codecs/internal';
import type { EngineModule } from '@imageloader/core';
import { PortableRenderer, type WarnOnce } from '@imageloader/core/engine';
import { LARGE_JPEG } from '@imageloader/core/internal';
import { canvasDecoder } from './decoder.js';
import { canvasEncoder } from './encoder.js';
import { LazySkia } from './lazy-skia.js';

/** Skia goes first, and the shared codecs take what it lacks. It does no filter: its blur fades the edges. */
export function skiaModule(): EngineModule {
  const shared = threadedCodecs();
  const skia = new LazySkia();
  const decoders = [canvasDecoder(skia), ...shared.decoders];
  const encoders = [canvasEncoder(skia, shared.encoders), ...shared.encoders];
  const renderer = Object.assign(new PortableRenderer({ name: 'canvas', decoders, encoders }), {
    features: ['encoderOptions', LARGE_JPEG],
    init(warnOnce: WarnOnce) {
      shared.warn = skia.warn = warnOnce;
    },
    trim: () => void shared.stop(),
    dispose: () => shared.stop(),
  });
  return { renderer, decoders, encoders };
}
