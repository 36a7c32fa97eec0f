/** Copying or hashing this many bytes is worth a task of its own. */
export const HEAVY_BYTES = 100_000;

/**
 * Resolves in a new task. Loads that waited for the same thing would otherwise all go on in one long one.
 * No timer, because a hidden tab's are slowed. A channel is the costlier way.
 */
export function nextTurn(): Promise<void> {
  if (typeof globalThis.scheduler?.postTask === 'function') return scheduler.postTask(() => {});
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}
