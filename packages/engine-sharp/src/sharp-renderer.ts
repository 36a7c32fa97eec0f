import type { ThreadedCodecs } from '@imageloader/codecs/internal';
import {
  type DecodedInput,
  type EncodedImage,
  type Picture,
  type Plan,
  PortableRenderer,
  type RenderContext,
  type RendererParts,
  type RenderInput,
  type Size,
  type WarnOnce,
} from '@imageloader/core/engine';
import { LARGE_JPEG, stretchInto, wholeImage } from '@imageloader/core/internal';
import sharp from 'sharp';
import { TURN, withTurns } from './edits.js';
import { renderInside } from './inside-libvips.js';
import { isTooLong, resize } from './raw.js';
import { Scratch } from './scratch.js';
import { SharedDecode, sizedIfShared } from './shared-decode.js';

export class SharpRenderer extends PortableRenderer {
  /** Each render takes a thread of libuv's pool. One is left for files and DNS. */
  readonly concurrency = Math.max((Number(process.env.UV_THREADPOOL_SIZE) || 4) - 1, 1);

  readonly shrinksJpeg = true;
  override readonly features = [TURN, 'encoderOptions', LARGE_JPEG];

  readonly #scratch = new Scratch();

  constructor(
    codecs: Pick<RendererParts, 'decoders' | 'encoders'>,
    private readonly threads: ThreadedCodecs,
  ) {
    super({ name: 'sharp', ...codecs, resize });
  }

  init(warnOnce: WarnOnce): void {
    this.threads.warn = warnOnce;
  }

  /** A still that needs no portable step never leaves libvips. */
  override async render(input: RenderInput, plan: Plan, context: RenderContext): Promise<Picture> {
    const { header } = input;
    const { geometry } = plan;
    if (isTooLong(geometry) && header.format !== 'svg' && !('sized' in input && input.sized)) {
      const steps = [{ name: 'resize', geometry } as const, ...plan.steps];
      return super.render(input, { ...plan, geometry: wholeImage(header), steps }, withTurns(context));
    }
    const last = plan.steps.at(-1);
    if (last?.name === 'stretch' && plan.output.kind === 'encoded' && !plan.hasAlpha && Scratch.holds(plan))
      return this.#stretchAndEncode(input, plan, context);
    const portably = async () => super.render(await sizedIfShared(input, geometry), plan, withTurns(context));
    // libvips refuses harmless defects along with real damage. The decoder tells them apart.
    return renderInside(input, plan, context)?.catch(portably) ?? portably();
  }

  decodeShared(image: EncodedImage, size: Size, context?: RenderContext): Promise<DecodedInput | undefined> {
    return SharedDecode.of(image, size, context ?? {});
  }

  trim(): void {
    // libvips has no call to empty its cache, but does so when it is switched off.
    const { memory, files, items } = sharp.cache();
    sharp.cache(false);
    sharp.cache({ memory: memory.max, files: files.max, items: items.max });
    this.#scratch.drop();
    void this.threads.stop();
  }

  dispose(): Promise<void> {
    this.#scratch.drop();
    return this.threads.stop();
  }

  /** A wide blur is small until its last step. */
  async #stretchAndEncode(input: RenderInput, plan: Plan, context: RenderContext): Promise<Picture> {
    const small = { ...plan, steps: plan.steps.slice(0, -1), output: { kind: 'bitmap' } } as const;
    const { bitmap } = await this.render(input, small, context);
    return this.#scratch.lend(plan, (pixels) => {
      const frames = [{ pixels: stretchInto(pixels, bitmap!), delay: 0 }];
      const rest = { ...plan, geometry: wholeImage(plan), steps: [] };
      return this.render({ header: input.header, frames, plays: 1 }, rest, context);
    });
  }
}
