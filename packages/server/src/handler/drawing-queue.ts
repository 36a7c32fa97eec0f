import type { Picture } from '@imageloader/core';
import { asLoadError, overloaded } from './refusal-for.js';

/** A first attempt may run this long before it must make way. Most drawings take a few milliseconds. */
const FIRST_SLICE_MS = 1000;

/** Each later attempt may run this many times as long as the one before, so a drawing that can finish does. */
const GROWTH = 4;

/** What the queue needs of a render. */
export interface Drawing {
  /** Aborted when nobody wants the picture any more. */
  readonly signal: AbortSignal;
  /** Draws it from the start. */
  run(signal: AbortSignal): Promise<Picture>;
}

interface Attempt {
  readonly sliceMs: number;
  readonly abort: AbortController;
  isOverdue: boolean;
  timer?: ReturnType<typeof setTimeout>;
  start(): void;
}

class Lane {
  readonly running = new Set<Attempt>();
  /** The shortest slice first. */
  readonly waiting: Attempt[] = [];
}

/**
 * Runs drawings apart from other pictures, because no header tells whether one takes a millisecond or an hour.
 * Each starts in the quick lane. One that overruns its slice while another waits moves to the slow lane, or if
 * that is full, is stopped and waits there to start again. So slow drawings do not hold up quick ones either.
 */
export class DrawingQueue {
  readonly #quick = new Lane();
  readonly #slow = new Lane();

  /** Both numbers are for each lane. */
  constructor(
    private readonly maxRunning: number,
    private readonly maxWaiting: number,
  ) {}

  get running(): number {
    return this.#quick.running.size + this.#slow.running.size;
  }

  get waiting(): number {
    return this.#quick.waiting.length + this.#slow.waiting.length;
  }

  async run(drawing: Drawing): Promise<Picture> {
    let outcome = await this.#attempt(drawing, this.#quick, FIRST_SLICE_MS);
    while (typeof outcome === 'number') outcome = await this.#attempt(drawing, this.#slow, GROWTH * outcome);
    return outcome;
  }

  /** The picture, or if it had to make way, the milliseconds for which it ran. */
  async #attempt({ signal, run }: Drawing, lane: Lane, sliceMs: number): Promise<Picture | number> {
    signal.throwIfAborted();
    if (lane.waiting.length >= this.maxWaiting) throw asLoadError('NOT_CACHED', overloaded(), 'a drawing');
    const attempt: Attempt = { sliceMs, abort: new AbortController(), isOverdue: false, start() {} };
    const cancel = () => attempt.abort.abort(signal.reason);
    let startedAt = 0;
    signal.addEventListener('abort', cancel);
    try {
      await this.#turn(attempt, lane);
      startedAt = performance.now();
      return await run(attempt.abort.signal);
    } catch (thrown) {
      if (signal.aborted || !attempt.abort.signal.aborted) throw thrown;
      return performance.now() - startedAt;
    } finally {
      signal.removeEventListener('abort', cancel);
      clearTimeout(attempt.timer);
      for (const { running } of [this.#quick, this.#slow]) running.delete(attempt);
      this.#pump();
    }
  }

  #turn(attempt: Attempt, { waiting }: Lane): Promise<void> {
    const { signal } = attempt.abort;
    return new Promise((resolve, reject) => {
      attempt.start = resolve;
      signal.addEventListener('abort', () => {
        if (waiting.includes(attempt)) waiting.splice(waiting.indexOf(attempt), 1);
        reject(signal.reason);
      });
      waiting.push(attempt);
      waiting.sort((a, b) => a.sliceMs - b.sliceMs);
      this.#pump();
    });
  }

  #place(attempt: Attempt, lane: Lane, sliceMs: number): void {
    lane.running.add(attempt);
    attempt.isOverdue = false;
    attempt.timer = setTimeout(
      () => {
        attempt.isOverdue = true;
        this.#pump();
      },
      Math.min(sliceMs, 2 ** 31 - 1),
    );
  }

  #pump(): void {
    const hasRoom = ({ running }: Lane) => running.size < this.maxRunning;
    for (const lane of [this.#slow, this.#quick]) {
      const { running, waiting } = lane;
      while (waiting.length > 0) {
        if (hasRoom(lane)) {
          const next = waiting.shift()!;
          this.#place(next, lane, next.sliceMs);
          next.start();
          continue;
        }
        const overdue = [...running].find(({ isOverdue }) => isOverdue);
        if (overdue && hasRoom(this.#slow)) {
          running.delete(overdue);
          this.#place(overdue, this.#slow, GROWTH * overdue.sliceMs);
          continue;
        }
        // Its place is free once it has stopped.
        overdue?.abort.abort();
        break;
      }
    }
  }
}
