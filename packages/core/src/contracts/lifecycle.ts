/** Where a `Lifecycle` is. */
export type LifecycleState = 'started' | 'stopped' | 'destroyed';

/**
 * The life of a screen or a job, which the requests made `with()` it follow. It begins started.
 *
 * @example
 * ```ts
 * const screen = new Lifecycle();
 * ImageLoader.with(screen).url(url).into(img);
 * screen.destroy(); // cancels the load and clears the element
 * ```
 */
export class Lifecycle {
  #state: LifecycleState = 'started';
  readonly #listeners = new Set<(state: LifecycleState) => void>();

  /** Where it is now. */
  get state(): LifecycleState {
    return this.#state;
  }

  /** Runs the requests that `stop()` held. */
  start(): void {
    this.#move('started');
  }

  /** Halts its unfinished requests and holds new ones, until `start()`. */
  stop(): void {
    this.#move('stopped');
  }

  /** Cancels its requests and clears their targets, for good. */
  destroy(): void {
    this.#move('destroyed');
  }

  /** Hears each change, until the returned function is called. */
  subscribe(listener: (state: LifecycleState) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  #move(state: LifecycleState): void {
    if (this.#state === state || this.#state === 'destroyed') return;
    this.#state = state;
    for (const listener of [...this.#listeners]) listener(this.#state);
  }
}

/** What `with()` takes. Its end cancels the request. An element ends when it leaves the page. */
export type LoadContext = AbortSignal | Lifecycle | { readonly nodeType: number };
