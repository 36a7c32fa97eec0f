import { ImageLoadError, PipelineLoader, type Renderer } from '@imageloader/core';
import type { WarnOnce } from '@imageloader/core/engine';
import type { EditThreads } from '@imageloader/core/internal/editing';
import type { CanvasRenderer } from './canvas-renderer.js';

/** Each decode in flight holds a photo's worth of memory, and more than this many gain little. */
const MAX_WORKERS = 4;

/** A page whose pictures are all cached never loads the renderer, or starts a worker. */
function lazyRenderer(): Renderer & EditThreads {
  let loaded: CanvasRenderer | undefined;
  let warn: WarnOnce | undefined;
  async function load(): Promise<CanvasRenderer> {
    if (loaded) return loaded;
    const { CanvasRenderer } = await import('./canvas-renderer.js').catch((cause) => {
      throw new ImageLoadError('ENGINE_UNAVAILABLE', 'a script of the canvas engine did not load', { cause });
    });
    loaded ??= new CanvasRenderer(MAX_WORKERS, (message) => warn?.(message));
    return loaded;
  }
  return {
    name: 'canvas',
    features: ['encoderOptions'],
    concurrency: MAX_WORKERS,
    canDecode: ({ header }) => /^(jpeg|png|gif|webp|avif|bmp|svg)$/.test(header.format),
    canEncode: (format, animated) => !animated && (format === 'png' || format === 'jpeg'),
    init(warnOnce) {
      warn = warnOnce;
    },
    render: async (input, plan, context) => (await load()).render(input, plan, context),
    runEditJob: async (job) => (await load()).editors.run('edit', job),
    warmUp: () =>
      void load().then(
        (renderer) => renderer.warmUp(),
        () => {},
      ),
    trim: () => loaded?.trim(),
    dispose: () => loaded?.trim(),
  };
}

export class CanvasLoader extends PipelineLoader {
  constructor() {
    super(lazyRenderer());
  }
}

// Where core looks when `init()` is given no engine.
Object.assign(globalThis, { [Symbol.for('imageloader.CanvasLoader')]: CanvasLoader });
