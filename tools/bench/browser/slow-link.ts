import type { ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

const PIECE_BYTES = 8192;
const ROUND_TRIP_MS = 20;

export type Deliver = (response: ServerResponse, body: Uint8Array) => unknown;

/** Sends bodies as through one line of this speed, which they share evenly. */
export function slowLink(megabitsPerSecond: number): Deliver {
  let freeAt = 0;
  return async (response, body) => {
    await sleep(ROUND_TRIP_MS);
    freeAt = Math.max(freeAt, performance.now());
    for (let at = 0; at < body.length && !response.destroyed; at += PIECE_BYTES) {
      const piece = body.subarray(at, at + PIECE_BYTES);
      freeAt += (piece.length * 8) / (megabitsPerSecond * 1000);
      const wait = freeAt - performance.now();
      if (wait > 0) await sleep(wait);
      response.write(piece);
    }
    response.end();
  };
}
