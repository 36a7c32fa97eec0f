import { Queue } from './queue.js';
import type { Task } from './task.js';

/** Of the six connections that a browser gives an origin, this leaves two for the previews of later loads. */
const MAX_DOWNLOADS = 4;

/** Downloads wait for previews only while one begins or ends this often, so that a slow one holds up nothing. */
const PATIENCE_MS = 1000;

/** Gives the network to the previews of a page's pictures before the pictures themselves. */
export class PreviewsFirst {
  #previews = 0;
  #patience: ReturnType<typeof setTimeout> | undefined;
  readonly #downloads = new Queue({ concurrency: MAX_DOWNLOADS, held: () => this.#patience !== undefined });

  /** Whether a download would start at once, and be the only one. */
  get isIdle(): boolean {
    return this.#previews === 0 && this.#downloads.load.running === 0;
  }

  async preview(work: () => Promise<void>): Promise<void> {
    this.#count(1);
    await work().finally(() => this.#count(-1));
  }

  download<T>(task: Task, work: () => Promise<T>): Promise<T> {
    return this.#downloads.run(task, work);
  }

  #count(change: number): void {
    const release = () => {
      this.#patience = undefined;
      this.#downloads.pump();
    };
    clearTimeout(this.#patience);
    this.#previews += change;
    if (this.#previews > 0) this.#patience = setTimeout(release, PATIENCE_MS);
    else release();
  }
}
