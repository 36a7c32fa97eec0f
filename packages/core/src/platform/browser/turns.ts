import { chunksOf } from '../../fetch/chunks.js';

/** Copying or hashing this many bytes is worth a task of its own. */
export const HEAVY_BYTES = 100_000;

/**
 * Resolves in a new task. Loads that waited for the same thing would otherwise all go on in one long one.
 * A message, because a hidden tab's timers are slowed.
 */
export function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

const CHUNK_BYTES = 512 * 1024;

/** Where the browser can, each chunk overwrites the one before: spent ones would wait long for the garbage collector. */
async function* chunksInOneBuffer(body: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  let reader: ReadableStreamBYOBReader;
  try {
    reader = body.getReader({ mode: 'byob' });
  } catch {
    return yield* chunksOf(body);
  }
  try {
    for (let buffer = new ArrayBuffer(CHUNK_BYTES); ; ) {
      const { done, value } = await reader.read(new Uint8Array(buffer));
      if (done) return;
      yield value;
      buffer = value.buffer;
    }
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** A body that lets the page run after each large chunk. */
export function inTurns(body: ReadableStream<Uint8Array>) {
  return {
    async *[Symbol.asyncIterator]() {
      for await (const chunk of chunksInOneBuffer(body)) {
        yield chunk;
        if (chunk.length > HEAVY_BYTES) await nextTurn();
      }
    },
    destroy: () => body.cancel().catch(() => {}),
  };
}
