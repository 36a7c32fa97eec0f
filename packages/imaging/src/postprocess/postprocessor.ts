import { hasMethods, invalid } from '../errors/check.js';
import type { Bitmap } from '../image/bitmap.js';

/** Makes bitmaps for `processResized()`. */
export interface BitmapFactory {
  /** A transparent bitmap. Throws `LIMIT_EXCEEDED` past `limits.maxPixels`. */
  createBitmap(width: number, height: number): Bitmap;
}

/**
 * Your own step on the pixels. Write exactly one of the three `process` methods, sync or async.
 * It is called for each frame, with a copy.
 */
export abstract class BasePostprocessor {
  /** Names this kind of postprocessor in cache keys and errors. Default: the class name. */
  getName(): string {
    return this.constructor.name;
  }

  /** Everything that the output depends on. Default null: the output is never cached. */
  getPostprocessorCacheKey(): string | null {
    return null;
  }

  /** Changes `bitmap` in place. */
  process?(bitmap: Bitmap): void | Promise<void>;

  /** Draws into `dest`, which is transparent and as large as `source`. */
  processInto?(dest: Bitmap, source: Bitmap): void | Promise<void>;

  /** Returns a bitmap of any size. */
  processResized?(source: Bitmap, bitmapFactory: BitmapFactory): Bitmap | Promise<Bitmap>;
}

const listeners = new WeakMap<BasePostprocessor, Set<() => void>>();

/** A postprocessor that can run again while its target is live. Its output is never cached. */
export abstract class BaseRepeatedPostprocessor extends BasePostprocessor {
  /** Runs it again on the kept input and delivers to each live target, with no new fetch or decode. */
  update(): void {
    for (const listener of [...(listeners.get(this) ?? [])]) listener();
  }
}

/** Calls `listener` on each `update()`, until the returned function is called. */
export function onUpdate(postprocessor: BaseRepeatedPostprocessor, listener: () => void): () => void {
  const set = listeners.get(postprocessor) ?? new Set();
  listeners.set(postprocessor, set.add(listener));
  return () => set.delete(listener);
}

/** One use of a postprocessor in a request. */
export interface PostprocessorStep {
  /** Tells it from a `FilterStep`. */
  readonly name: 'postprocessor';
  /** The instance that was given to `postprocessor()`. */
  readonly postprocessor: BasePostprocessor;
}

export function postprocessorStep(postprocessor: BasePostprocessor): PostprocessorStep {
  if (!hasMethods(postprocessor, 'getName', 'getPostprocessorCacheKey')) {
    throw invalid('postprocessor', 'an instance of a BasePostprocessor class', postprocessor);
  }
  const written = ['process', 'processInto', 'processResized'].filter((name) =>
    hasMethods(postprocessor, name),
  );
  if (written.length !== 1) {
    throw invalid('postprocessor', 'exactly one of process, processInto and processResized', written.length);
  }
  return { name: 'postprocessor', postprocessor };
}

export function repeatedIn(steps: readonly { name: string }[]): BaseRepeatedPostprocessor[] {
  return steps
    .map((step) => (step as Partial<PostprocessorStep>).postprocessor)
    .filter((postprocessor) => postprocessor instanceof BaseRepeatedPostprocessor);
}
