import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type {
  Frame,
  Picture,
  Plan,
  RenderContext,
  Renderer,
  RenderInput,
  WarnOnce,
} from '@imageloader/core/engine';
import { copyPixels } from '@imageloader/core/engine';
import { WorkerPool } from '@imageloader/core/workers';
import { jimpReads, jimpWrites } from './formats.js';
import type { Job, Outcome } from './worker.js';

/** A copy of the input that can be moved to a worker, since the input itself is shared with other loads. */
async function portable(input: RenderInput): Promise<[RenderInput, ArrayBufferView[]]> {
  if ('bytes' in input) {
    const bytes = new Uint8Array(input.bytes);
    return [{ bytes, header: input.header }, [bytes]];
  }
  const { header, plays, orientation, sized, toSrgb = (pixels) => pixels } = input;
  const frames: Frame[] = [];
  for await (const { pixels, delay } of input.frames)
    frames.push({ pixels: await toSrgb(copyPixels(pixels)), delay });
  return [{ header, plays, orientation, sized, frames }, frames.map(({ pixels }) => pixels.data)];
}

/** Sends each whole render to a worker, so that JavaScript codecs never stall the event loop. */
export class ThreadedRenderer implements Renderer {
  readonly name = 'jimp';
  readonly canDecode = jimpReads;
  readonly canEncode = jimpWrites;
  #warn: WarnOnce | undefined;
  readonly #pool = new WorkerPool<Job, Outcome>(
    () => join(dirname(fileURLToPath(import.meta.url)), 'jimp-worker.js'),
    undefined,
    { load: () => import('./worker.js'), warn: (message, cause) => this.#warn?.(message, cause) },
  );

  init(warnOnce: WarnOnce): void {
    this.#warn = warnOnce;
  }

  async render(given: RenderInput, plan: Plan, { label, limits, warn }: RenderContext): Promise<Picture> {
    const [input, transfer] = await portable(given);
    const { warnings, ...picture } = await this.#pool.run(
      { input, plan, context: { label, limits } },
      transfer,
    );
    for (const message of warnings) warn?.(message);
    return picture;
  }

  trim(): void {
    // Wasm memory never shrinks, so only ending the threads gives it back.
    void this.#pool.close();
  }

  dispose(): Promise<void> {
    return this.#pool.close();
  }
}
