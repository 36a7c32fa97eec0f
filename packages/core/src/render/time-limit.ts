import { ImageLoadError } from '@imageloader/imaging/errors/image-load-error.js';

/** How long work that ran out of time is refused. */
const REFUSAL_MS = 60_000;
const MAX_REMEMBERED = 1000;
/** A longer timer would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Holds renders to `limits.maxRenderMs`, and remembers which ones passed it. */
export class TimeLimit {
  readonly #refusedUntil = new Map<string, number>();

  constructor(private readonly ms: number) {}

  /** Throws `TIMEOUT` if the work that `key` names ran out of time lately. */
  refuseIfSlow(label: string, key: (() => string) | undefined): void {
    if (key && this.#refusedUntil.size && (this.#refusedUntil.get(key()) ?? 0) > Date.now())
      throw this.#error(`${label} is refused for a minute, since it took over`);
  }

  /** Gives `work` a signal that follows `outer` and also aborts at the limit, when this rejects with `TIMEOUT`. */
  async run<T>(
    label: string,
    key: (() => string) | undefined,
    outer: AbortSignal,
    work: (signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    if (this.ms > LONGEST_TIMER_MS) return work(outer);
    this.refuseIfSlow(label, key);
    outer.throwIfAborted();
    const own = new AbortController();
    const follow = () => own.abort(outer.reason);
    outer.addEventListener('abort', follow);
    return new Promise<T>((resolve, reject) => {
      const timer = setTimeout(() => {
        if (key) this.#remember(key());
        const error = this.#error(`rendering ${label} took over`);
        reject(error);
        own.abort(error);
      }, this.ms);
      work(own.signal)
        .then(resolve, reject)
        .finally(() => {
          clearTimeout(timer);
          outer.removeEventListener('abort', follow);
        });
    });
  }

  #remember(key: string): void {
    const refused = this.#refusedUntil;
    refused.delete(key);
    refused.set(key, Date.now() + REFUSAL_MS);
    for (const [oldest, until] of refused)
      if (until <= Date.now() || refused.size > MAX_REMEMBERED) refused.delete(oldest);
  }

  #error(what: string): ImageLoadError {
    return new ImageLoadError(
      'TIMEOUT',
      `${what} limits.maxRenderMs (${this.ms}); raise that option to allow it`,
    );
  }
}
