import { decoders, encoders } from '@imageloader/codecs';
import {
  defaultQuality,
  type Picture,
  type Plan,
  PortableRenderer,
  type RenderContext,
  type RenderInput,
  wholeImage,
} from '@imageloader/core/engine';
import sharp, { type Sharp } from 'sharp';
import { open, sharpDecoder } from './decoder.js';
import { encoded, sharpEncoder } from './encoder.js';
import { fromPixels, isTooLong, resize, sized } from './raw.js';

export class SharpRenderer extends PortableRenderer {
  /** Each render takes a thread of libuv's pool. One is left for files and DNS. */
  readonly concurrency = Math.max((Number(process.env.UV_THREADPOOL_SIZE) || 4) - 1, 1);

  constructor() {
    super({
      name: 'sharp',
      decoders: [sharpDecoder, ...decoders],
      encoders: [sharpEncoder, ...encoders],
      resize,
    });
  }

  /** A still that needs no portable step never leaves libvips. */
  override async render(input: RenderInput, plan: Plan, context: RenderContext): Promise<Picture> {
    const { width, height, output, hasAlpha, geometry, steps } = plan;
    if (isTooLong(geometry) && input.header.format !== 'svg' && !('sized' in input && input.sized)) {
      return super.render(
        input,
        { ...plan, geometry: wholeImage(input.header), steps: [{ name: 'resize', geometry }, ...steps] },
        context,
      );
    }
    const image =
      output.kind === 'encoded' && plan.frames === 1 && steps.length === 0 && this.#open(input, plan);
    if (!image) return super.render(input, plan, context);
    const format = output.formats[0]!;
    const { r, g, b } = output.background;
    if (!hasAlpha) image.removeAlpha();
    else if (format === 'jpeg') image.flatten({ background: { r, g, b } });
    try {
      return {
        width,
        height,
        format,
        frames: 1,
        data: await encoded(image, format, output.quality ?? defaultQuality(format)),
      };
    } catch (thrown) {
      // libvips refuses harmless defects along with real damage. The decoder tells them apart.
      if ('bytes' in input) return super.render(input, plan, context);
      throw thrown;
    }
  }

  trim(): void {
    // libvips has no call to empty its cache, but does so when it is switched off.
    const { memory, files, items } = sharp.cache();
    sharp.cache(false);
    sharp.cache({ memory: memory.max, files: files.max, items: items.max });
  }

  #open(input: RenderInput, { geometry }: Plan): Sharp | undefined {
    if ('bytes' in input) return sharpDecoder.canDecode(input) ? open(input, geometry) : undefined;
    const ready =
      Array.isArray(input.frames) && !input.sized && !input.toSrgb && (input.orientation ?? 1) === 1;
    return ready ? sized(fromPixels(input.frames[0].pixels), geometry) : undefined;
  }
}
