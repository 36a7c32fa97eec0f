import type { SingleConfig } from '../../builder/single-config.js';
import { IS_LAST } from '../../contracts/consumer.js';
import { type Bench, type Checks, expectEqual } from './check.js';
import { scene } from './pictures.js';

/** How long to listen for anything after the end, and for an end at all. */
const AFTERWARDS_MS = 50;
const TIMEOUT_MS = 30_000;

/** Calls the loader itself, with no facade to tidy up after it, and returns the ending and all that followed it. */
async function endings({ loader, from }: Bench, config: SingleConfig, abort: boolean): Promise<string[]> {
  // So that a loader with an asynchronous init() is ready.
  await from(scene()).info();
  const heard: string[] = [];
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  await new Promise<void>((resolve) => {
    timer = setTimeout(resolve, TIMEOUT_MS);
    const hear = (what: string, ends: boolean) => {
      if (ends || heard.length > 0) heard.push(what);
      if (ends) setTimeout(resolve, AFTERWARDS_MS);
    };
    const fail = (error: { code?: string }) => hear(`failure ${error?.code}`, true);
    const consumer = {
      onNewResult: (_: unknown, status: number) => hear('result', (status & IS_LAST) !== 0),
      onProgressUpdate: () => hear('progress', false),
      onFailure: fail,
      onCancellation: () => hear('cancellation', true),
    };
    (async () => loader.getActualLoader().request(config, consumer, controller.signal))().catch((error) =>
      controller.signal.aborted ? consumer.onCancellation() : fail(error),
    );
    if (abort) controller.abort();
  });
  clearTimeout(timer);
  return heard;
}

export const protocolChecks: Checks = {
  async 'one last result ends a request, and nothing follows'(bench) {
    expectEqual(
      await endings(bench, bench.from(scene()).override(20).build(), false),
      ['result'],
      'the ending',
    );
  },

  async 'one failure ends a bad request, and nothing follows'(bench) {
    expectEqual(
      await endings(bench, bench.from(new Uint8Array()).build(), false),
      ['failure CORRUPT_IMAGE'],
      'the ending',
    );
  },

  async 'an abort ends a request with one cancellation, and nothing follows'(bench) {
    expectEqual(
      await endings(bench, bench.from(scene()).override(21).build(), true),
      ['cancellation'],
      'the ending',
    );
  },
};
