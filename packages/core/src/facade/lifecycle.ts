import { platform } from '#platform';
import { hasMethods, invalid } from '../errors/check.js';

/** Where a `Lifecycle` is. */
export type LifecycleState = 'started' | 'stopped' | 'destroyed';

/** The life of a screen or a job, which the requests made `with()` it follow. It begins started. */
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

const isSignal = (value: unknown): value is AbortSignal =>
  hasMethods(value, 'addEventListener') && 'aborted' in (value as object);

export function checkContext(context: LoadContext | null | undefined): LoadContext | undefined {
  if (context === undefined || context === null) return undefined;
  if (context instanceof Lifecycle || isSignal(context) || platform.elements?.is(context)) return context;
  throw invalid('with', 'an AbortSignal, a Lifecycle or an element', context);
}

const lifecycles = new WeakMap<object, Lifecycle>();

/** One lifecycle for each signal, however many requests share it: Node warns at ten listeners. */
export function lifecycleOf(context: LoadContext): Lifecycle {
  if (context instanceof Lifecycle) return context;
  const known = lifecycles.get(context);
  if (known && known.state !== 'destroyed') return known;
  const lifecycle = new Lifecycle();
  lifecycles.set(context, lifecycle);
  const end = () => lifecycle.destroy();
  if (!isSignal(context)) platform.elements?.onRemoved(context, end);
  else if (context.aborted) end();
  else context.addEventListener('abort', end, { once: true });
  return lifecycle;
}
