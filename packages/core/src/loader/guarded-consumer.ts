import type { ImageLoadError } from '../errors/image-load-error.js';
import { type Consumer, type ImageResult, IS_LAST } from './consumer.js';

/** Holds any producer to the protocol: one ending, nothing after it, and a consumer that throws harms no other. */
export class GuardedConsumer implements Consumer {
  #consumer: Consumer | undefined;
  readonly #onThrow: (thrown: unknown) => void;
  readonly #onEnd: (() => void) | undefined;

  constructor(consumer: Consumer, onThrow: (thrown: unknown) => void, onEnd?: () => void) {
    this.#consumer = consumer;
    this.#onThrow = onThrow;
    this.#onEnd = onEnd;
  }

  onNewResult(result: ImageResult, status: number): void {
    this.#tell((status & IS_LAST) !== 0, (consumer) => consumer.onNewResult(result, status));
  }

  onProgressUpdate(progress: number): void {
    this.#tell(false, (consumer) => consumer.onProgressUpdate(progress));
  }

  onFailure(error: ImageLoadError): void {
    this.#tell(true, (consumer) => consumer.onFailure(error));
  }

  onCancellation(): void {
    this.#tell(true, (consumer) => consumer.onCancellation());
  }

  /** Ends it without a word. */
  detach(): void {
    this.#consumer = undefined;
  }

  #tell(ends: boolean, call: (consumer: Consumer) => void): void {
    const consumer = this.#consumer;
    if (!consumer) return;
    if (ends) this.detach();
    try {
      call(consumer);
    } catch (thrown) {
      this.#onThrow(thrown);
    }
    if (ends) this.#onEnd?.();
  }
}
