import { ImageLoadError } from '@imageloader/core';

/** One slow or failed request is usual at S3. This many in a row are an outage. */
const FAILURES = 3;

const PAUSE_MS = 2000;

/** A circuit breaker. During an outage calls fail at once, but for one trial after each pause. */
export class Breaker {
  /** Set during an outage. */
  fault: ImageLoadError | undefined;
  #failures = 0;
  #trialAt = 0;

  constructor(private readonly onChange: () => void) {}

  /** Throws unless a call may go through now. */
  check(): void {
    const { fault } = this;
    if (fault && performance.now() < this.#trialAt)
      throw new ImageLoadError(fault.code, `S3 is not available (${fault.message})`);
  }

  async run<T>(call: () => Promise<T>): Promise<T> {
    this.check();
    if (this.fault) this.#trialAt = Infinity;
    try {
      const result = await call();
      this.#failures = 0;
      this.#set(undefined);
      return result;
    } catch (thrown) {
      this.#trialAt = performance.now() + PAUSE_MS;
      if (++this.#failures >= FAILURES) this.#set(thrown as ImageLoadError);
      throw thrown;
    }
  }

  #set(fault: ImageLoadError | undefined): void {
    const isNews = !fault !== !this.fault;
    this.fault = fault;
    if (isNews) this.onChange();
  }
}
