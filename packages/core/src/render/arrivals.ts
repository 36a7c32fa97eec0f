/** A load that is stuck elsewhere delays the others of its source by no more than this. */
const PATIENCE_MS = 50;

/** Knows which loads of a source are on their way to being rendered, so that they can share one decode. */
export class Arrivals {
  readonly #expected = new Map<string, Set<Promise<void>>>();

  /** Returns the function to call when the load has arrived, or will not. */
  expect(source: string): () => void {
    const expected = this.#expected.get(source) ?? new Set();
    let resolve: () => void;
    const arrival = new Promise<void>((done) => (resolve = done));
    this.#expected.set(source, expected.add(arrival));
    return () => {
      if (expected.delete(arrival) && expected.size === 0) this.#expected.delete(source);
      resolve();
    };
  }

  /** Waits for the loads that are expected now. */
  async gathered(source: string): Promise<void> {
    const expected = this.#expected.get(source);
    if (!expected) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    await Promise.race([
      Promise.all(expected),
      new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE_MS))),
    ]);
    clearTimeout(timer);
  }
}
