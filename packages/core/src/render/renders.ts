import type { Monitor } from '../events/monitor.js';
import { checkPixelLimits } from '../image/limits.js';
import type { Animation, EncodedImage, ImageFormat, ImageHeader, Limits } from '../image/types.js';
import type { Load, VersionedLoad } from '../pipeline/load.js';
import { isOpaque, sameSize } from '../pixels/buffer.js';
import { checkFits } from '../plan/formats.js';
import type { Plan } from '../plan/plan.js';
import type { StepRunner } from '../platform/platform.js';
import type { RequestFields } from '../request/fields.js';
import type { Scheduler } from '../schedule/scheduler.js';
import type { Task } from '../schedule/task.js';
import { Arrivals } from './arrivals.js';
import { undecodable } from './decode.js';
import type { DecodeBatch, RenderOne } from './decode-batch.js';
import { type FileTools, fileTools } from './load-file-tools.js';
import type { Picture, Renderer } from './renderer.js';
import type { OwnCodecs } from './with-codecs.js';

/** Whether the result would be the source again, with nothing in the file that should not be passed on. */
function keepsSource({ geometry, steps, frames, output }: Plan, source: ImageHeader): boolean {
  const sameFile =
    output.kind === 'encoded' && output.formats[0] === source.format && output.quality === undefined;
  const samePixels =
    sameSize(geometry.scaled, source) && sameSize(geometry.crop, source) && steps.length === 0;
  return sameFile && samePixels && frames === source.frames && source.bare && source.orientation === 1;
}

/** Plans pictures, and has the renderer make them when the CPU and its memory allow. */
export class Renders {
  readonly arrivals = new Arrivals();
  readonly #open = new Map<string, DecodeBatch>();
  #tools!: FileTools;

  constructor(
    private readonly renderer: Renderer,
    private readonly codecs: OwnCodecs,
    private readonly steps: StepRunner | undefined,
    readonly limits: Limits,
    private readonly scheduler: Scheduler,
    private readonly monitor: Monitor,
  ) {}

  get engine(): string {
    return this.renderer.name;
  }

  /** A download has begun, so the code that will render it can load meanwhile. The render reports any failure. */
  warmUp(): void {
    fileTools().catch(() => {});
    this.renderer.warmUp?.();
  }

  async fromFile(load: VersionedLoad, image: EncodedImage, version: string, task: Task): Promise<Picture> {
    this.#tools ??= await fileTools();
    task.throwIfEnded();
    const { bytes, header } = image;
    const plan = this.#plan(load.request, header, load.label);
    const key = this.#tools.canShareDecode(plan, header)
      ? `${load.located.identity.id} ${version}`
      : undefined;
    const known = key === undefined ? undefined : this.#open.get(key);
    const batch = known ?? new this.#tools.DecodeBatch(image, load.label, this.renderer, task);
    const made = batch.join(plan, task, load.preview);
    load.arrive();
    if (!known) this.#schedule(batch, key, load, image).catch((thrown) => batch.fail(thrown));
    const picture = await made;
    const smaller = keepsSource(plan, header) && bytes.length <= (picture.data?.length ?? 0);
    return smaller ? { ...picture, data: bytes } : picture;
  }

  /** For the output of a postprocessor, which keeps its size. */
  async fromFrames(
    load: Load,
    request: RequestFields,
    animation: Animation,
    format: ImageFormat,
    task: Task,
  ): Promise<Picture> {
    this.#tools ??= await fileTools();
    const { frames, plays } = animation;
    const { width, height } = frames[0]!.pixels;
    const hasAlpha = !frames.every(({ pixels }) => isOpaque(pixels));
    const header: ImageHeader = {
      width,
      height,
      format,
      frames: frames.length,
      plays,
      hasAlpha,
      orientation: 1,
      bare: false,
    };
    const plan = this.#plan({ ...request, width: width / request.pixelRatio }, header, load.label);
    return this.scheduler.cpu.run(task, async () => {
      const startedAt = performance.now();
      const picture = await this.#renderOne(load.label)({ ...animation, header }, plan, task);
      this.monitor.worked('render', picture, load.label, startedAt);
      return picture;
    });
  }

  #plan(request: RequestFields, source: ImageHeader, label: string): Plan {
    const plan = this.#tools.planRequest(request, source);
    if (plan.frames > 1) checkPixelLimits(source, this.limits, label);
    const sizes = [
      plan,
      plan.geometry.crop,
      ...plan.steps.flatMap((step) => (step.name === 'pad' ? [step.padding] : [])),
    ];
    for (const { width, height } of sizes)
      checkPixelLimits({ width, height, frames: plan.frames }, this.limits, `the output for ${label}`);
    if (plan.output.kind === 'encoded') checkFits(plan.output.formats[0]!, plan, label);
    return plan;
  }

  /** A batch takes in more loads until the moment that it starts. */
  async #schedule(
    batch: DecodeBatch,
    key: string | undefined,
    load: Load,
    { bytes, header }: EncodedImage,
  ): Promise<void> {
    const { scheduler, renderer } = this;
    const leaveBacklog = scheduler.addBacklog(bytes.length);
    const close = () => {
      if (key !== undefined && this.#open.get(key) === batch) this.#open.delete(key);
      leaveBacklog();
    };
    if (key !== undefined) this.#open.set(key, batch);
    batch.task.onEnd(close);
    if (key !== undefined) await this.arrivals.gathered(load.located.identity.id);
    const { plans } = batch;
    const decode = plans.length > 1 ? this.#tools.planSharedDecode(plans, header) : plans[0]!;
    const held = decode.output.kind === 'encoded' ? 1 : decode.frames;
    const cost =
      renderer.memoryFor?.(header, decode) ??
      4 * (header.width * header.height + decode.width * decode.height * held);
    const run = () => {
      close();
      return batch.run(this.#renderOne(load.label), scheduler.cpuConcurrency, this.monitor);
    };
    await scheduler.cpu.run(batch.task, run, cost);
  }

  #renderOne(label: string): RenderOne {
    const { renderer, codecs, limits, steps } = this;
    return async (input, plan, { signal }) => {
      try {
        return await this.#tools.renderWithCodecs(renderer, codecs, input, plan, {
          label,
          limits,
          signal,
          applySteps: steps?.applySteps,
        });
      } catch (thrown) {
        throw undecodable(thrown, label);
      }
    };
  }
}
