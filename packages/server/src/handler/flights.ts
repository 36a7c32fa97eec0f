import { Refusal } from '../protocol/refusal.js';

interface Flight<T> {
  readonly outcome: Promise<T>;
  /** Stops the work, and fails those who wait with this reason. */
  readonly stop: (reason: Refusal) => void;
  clients: number;
}

/** The replies in the making. Equal requests share one, which lasts while any of their clients does. */
export class Flights<T> {
  readonly #flights = new Map<string, Flight<T>>();

  constructor(private readonly timeoutMs: number) {}

  get size(): number {
    return this.#flights.size;
  }

  has(key: string): boolean {
    return this.#flights.has(key);
  }

  /** `onGone` takes the function to call if this client leaves. */
  join(
    key: string,
    onGone: (leave: () => void) => void,
    work: (signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    const flight = this.#flights.get(key) ?? this.#start(key, work);
    flight.clients++;
    onGone(() => {
      if (--flight.clients === 0 && this.#flights.get(key) === flight)
        flight.stop(new Refusal(499, 'CANCELLED', 'the client left'));
    });
    return flight.outcome;
  }

  #start(key: string, work: (signal: AbortSignal) => Promise<T>): Flight<T> {
    const abort = new AbortController();
    const timer = setTimeout(
      () => flight.stop(new Refusal(504, 'TIMEOUT', `the picture took over ${this.timeoutMs} ms`)),
      this.timeoutMs,
    );
    const forget = () => {
      clearTimeout(timer);
      if (this.#flights.get(key) === flight) this.#flights.delete(key);
    };
    const flight: Flight<T> = {
      clients: 0,
      outcome: work(abort.signal)
        .catch((thrown) => Promise.reject(abort.signal.reason ?? thrown))
        .finally(forget),
      stop(reason) {
        // At once, so that the next request does not join work that is ending.
        forget();
        abort.abort(reason);
      },
    };
    this.#flights.set(key, flight);
    return flight;
  }
}
