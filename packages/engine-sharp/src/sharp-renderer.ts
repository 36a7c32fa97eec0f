import { threadedCodecs } from '@imageloader/codecs/internal';
import {
  type Picture,
  type Plan,
  PortableRenderer,
  type RenderContext,
  type RenderInput,
} from '@imageloader/core/engine';
import { wholeImage } from '@imageloader/core/internal';
import sharp from 'sharp';
import { sharpDecoder } from './decoder.js';
import { sharpEncoder } from './encoder.js';
import { renderInside } from './inside-libvips.js';
import { isTooLong, resize } from './raw.js';

export class SharpRenderer extends PortableRenderer {
  /** Each render takes a thread of libuv's pool. One is left for files and DNS. */
  readonly concurrency = Math.max((Number(process.env.UV_THREADPOOL_SIZE) || 4) - 1, 1);

  constructor(private readonly codecs = threadedCodecs()) {
    super({
      name: 'sharp',
      decoders: [sharpDecoder, ...codecs.decoders],
      encoders: [sharpEncoder, ...codecs.encoders],
      resize,
    });
  }

  /** A still that needs no portable step never leaves libvips. */
  override async render(input: RenderInput, plan: Plan, context: RenderContext): Promise<Picture> {
    const { header } = input;
    const { geometry } = plan;
    if (isTooLong(geometry) && header.format !== 'svg' && !('sized' in input && input.sized)) {
      const steps = [{ name: 'resize', geometry } as const, ...plan.steps];
      return super.render(input, { ...plan, geometry: wholeImage(header), steps }, context);
    }
    const portably = () => super.render(input, plan, context);
    // libvips refuses harmless defects along with real damage. The decoder tells them apart.
    return renderInside(input, plan)?.catch(portably) ?? portably();
  }

  trim(): void {
    // libvips has no call to empty its cache, but does so when it is switched off.
    const { memory, files, items } = sharp.cache();
    sharp.cache(false);
    sharp.cache({ memory: memory.max, files: files.max, items: items.max });
    void this.codecs.stop();
  }

  dispose(): Promise<void> {
    return this.codecs.stop();
  }
}
