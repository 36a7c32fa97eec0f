import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Link } from './link.js';
import { ACQUIRE, EXTEND } from './scripts.js';

/** A holder that is alive but stuck delays the others by this much at most. */
const MAX_WAIT_MS = 30_000;

/** Waits for its turn and resolves to the function that ends it. Doing work twice is harmless, so it never rejects. */
export async function takeLease(
  link: Link,
  key: string,
  leaseMs: number,
  signal: AbortSignal,
): Promise<() => void> {
  const token = randomUUID();
  const giveUpAt = performance.now() + MAX_WAIT_MS;
  const extend = (ms: number) => link.run((redis) => redis.eval(EXTEND, 0, key, token, ms)).catch(() => {});
  try {
    for (let pause = 5; !signal.aborted && performance.now() < giveUpAt; pause = Math.min(pause * 2, 100)) {
      if (await link.run((redis) => redis.eval(ACQUIRE, 0, key, token, leaseMs))) {
        const renewal = setInterval(() => extend(leaseMs), leaseMs / 4).unref();
        return () => {
          clearInterval(renewal);
          void extend(0);
        };
      }
      await sleep(pause, undefined, { signal });
    }
  } catch {
    // Redis is down or the load was cancelled: either way there is nothing to wait for.
  }
  return () => {};
}
