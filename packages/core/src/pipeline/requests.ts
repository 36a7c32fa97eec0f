import { platform } from '#platform';
import type { Caches } from '../cache/caches.js';
import { variantOf } from '../cache/variant.js';
import type { ResolvedOptions } from '../config/resolved-options.js';
import {
  DO_NOT_CACHE_ENCODED,
  type ImageResult,
  IS_LAST,
  IS_PLACEHOLDER,
  NO_FLAGS,
} from '../loader/consumer.js';
import { onUpdate, repeatedIn } from '../postprocess/postprocessor.js';
import type { Renders } from '../render/renders.js';
import type { RequestFields } from '../request/fields.js';
import { labelOf } from '../request/source.js';
import type { Task } from '../schedule/task.js';
import { andThen, type Eventually } from '../source/eventually.js';
import { locate } from '../source/locate.js';
import { type Delivery, type Load, own } from './load.js';
import type { Pipeline } from './pipeline.js';
import { finish, hasPostprocessor, inputOf } from './postprocessed.js';

type Emit = (result: ImageResult, status: number) => void;

function changesPixels(request: RequestFields): boolean {
  const { width, height, steps, square, circle, radii, border, format } = request;
  return Boolean(width || height || steps.length || square || circle || radii || border || format);
}

/** A thumbnail takes the form of the main result. One that is a fraction is quicker made than read from disk. */
function thumbnailOf(request: RequestFields, thumbnail: number | RequestFields): RequestFields {
  const { output, format, bitmapConfig, priority, pixelRatio, diskCacheStrategy } = request;
  if (typeof thumbnail !== 'number') {
    const ratio = output === 'display' ? pixelRatio : thumbnail.pixelRatio;
    return {
      ...thumbnail,
      output,
      bitmapConfig,
      priority,
      pixelRatio: ratio,
      format: thumbnail.format ?? format,
      thumbnail: undefined,
    };
  }
  const strategy = diskCacheStrategy === 'all' || diskCacheStrategy === 'source' ? 'source' : 'none';
  return {
    ...request,
    pixelRatio: pixelRatio * thumbnail,
    diskCacheStrategy: strategy,
    dontAnimate: true,
    thumbnail: undefined,
  };
}

/** Turns a request into loads, and their pictures into the results that its consumer hears. */
export class Requests {
  constructor(
    private readonly pipeline: Pipeline,
    private readonly caches: Caches,
    private readonly renders: Renders,
    private readonly options: ResolvedOptions,
  ) {}

  /** Emits in this same turn on a memory hit. A failure is thrown or rejected. */
  serve(request: RequestFields, task: Task, emit: Emit): Eventually<void> {
    return andThen(this.#loadFor(request, task, false), (load) => {
      task.throwIfEnded();
      const hit = this.pipeline.peek(load, task);
      if (hit) return this.#emit(emit, hit, IS_LAST);
      const preview = this.#startThumbnail(load, task, emit);
      const deliver = (delivery: Delivery, status: number) => {
        preview?.end();
        if (!task.ended) this.#emit(emit, delivery, status);
      };
      if (hasPostprocessor(load) && repeatedIn(request.steps).length > 0)
        return this.#repeat(load, task, deliver);
      return this.pipeline.load(load, task).then((delivery) => deliver(delivery, IS_LAST));
    });
  }

  #loadFor(given: RequestFields, task: Task, preview: boolean): Eventually<Load> {
    const preloading = given.output === 'preload';
    const request: RequestFields = preloading
      ? { ...given, output: changesPixels(given) ? platform.usualOutput : 'source' }
      : given;
    const label = labelOf(request.source);
    const since = this.caches.evictions.now;
    const variant = variantOf(request, this.renders.engine);
    return andThen(locate(request, this.options, label, task), (located) => ({
      request,
      located,
      label,
      variant,
      since,
      preloading,
      preview,
    }));
  }

  #startThumbnail({ request, preloading }: Load, task: Task, emit: Emit): Task | undefined {
    const { thumbnail, output } = request;
    if (thumbnail === undefined || preloading || output === 'info' || output === 'source') return undefined;
    const preview = task.child();
    preview.onProgress = undefined;
    const show = async () => {
      const found = this.#loadFor(thumbnailOf(request, thumbnail), preview, true);
      const delivery = await andThen(
        found,
        (load) => this.pipeline.peek(load, preview) ?? this.pipeline.load(load, preview),
      );
      if (!preview.ended) this.#emit(emit, delivery, IS_PLACEHOLDER);
    };
    // A thumbnail that fails is only a preview missed.
    show()
      .catch(() => {})
      .finally(() => preview.end());
    return preview;
  }

  /** Keeps the postprocessor's input and delivers after each `update()`. Updates during a run make one more run. */
  async #repeat(
    load: Load,
    task: Task,
    deliver: (delivery: Delivery, status: number) => void,
  ): Promise<void> {
    let due = true;
    let wake = () => {};
    for (const postprocessor of repeatedIn(load.request.steps)) {
      const stop = onUpdate(postprocessor, () => {
        due = true;
        wake();
      });
      task.onEnd(stop);
    }
    const fetching = task.child();
    const { picture, dataSource, state } = await this.pipeline.load(
      inputOf(load, this.renders.engine),
      fetching,
    );
    const input = picture.get();
    fetching.end();
    for (let from = dataSource; ; from = 'memory') {
      if (!due) await task.race(new Promise<void>((resolve) => (wake = resolve)));
      due = false;
      const run = task.child();
      const made = own(await finish(load, input, this.renders, run), run);
      deliver(
        { picture: made, dataSource: from, state: { version: state.version, record: state.record } },
        NO_FLAGS,
      );
      run.end();
    }
  }

  #emit(emit: Emit, { picture, dataSource, state: { record } }: Delivery, status: number): void {
    const { expiresAt, restriction } = record ?? {};
    // A handle of the consumer's own, so that closing it by mistake harms nobody else.
    const reference = picture.clone();
    const result = {
      ...picture.get(),
      engine: this.renders.engine,
      dataSource,
      expiresAt,
      restriction,
      reference,
    };
    emit(result, restriction === 'no-store' ? status | DO_NOT_CACHE_ENCODED : status);
    reference.close();
  }
}
