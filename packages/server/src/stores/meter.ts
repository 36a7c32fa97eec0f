/** How a call ended. Only a read can miss. */
export type Outcome = 'ok' | 'miss' | 'error';

/** The calls of one kind. */
export interface Tally extends Record<Outcome, number> {
  seconds: number;
}

/** Counts the calls to one store, for the endpoint's metrics. It holds no key, address or error. */
export class Meter {
  /** False while the store is being left alone after a fault. */
  up = true;
  /** Requests that were sent again. */
  retries = 0;
  readonly operations = new Map<string, Tally>();

  constructor(readonly store: 'redis' | 's3' | 's3_source') {}

  /** Counts a call that finds something or resolves to undefined. */
  read<T>(operation: string, call: () => Promise<T>): Promise<T> {
    return this.#count(operation, call, 'miss');
  }

  /** Counts a call that cannot miss. */
  run<T>(operation: string, call: () => Promise<T>): Promise<T> {
    return this.#count(operation, call, 'ok');
  }

  async #count<T>(operation: string, call: () => Promise<T>, ifUndefined: Outcome): Promise<T> {
    const tally = this.operations.get(operation) ?? { ok: 0, miss: 0, error: 0, seconds: 0 };
    this.operations.set(operation, tally);
    const startedAt = performance.now();
    try {
      const result = await call();
      tally[result === undefined ? ifUndefined : 'ok']++;
      return result;
    } catch (thrown) {
      if ((thrown as { code?: string }).code !== 'CANCELLED') tally.error++;
      throw thrown;
    } finally {
      tally.seconds += (performance.now() - startedAt) / 1000;
    }
  }
}

/** The meters of a store or a URL scheme of ours. An app's own has none. */
export const metersOf = (part: unknown): readonly Meter[] =>
  (part as { meters?: readonly Meter[] } | undefined)?.meters ?? [];
