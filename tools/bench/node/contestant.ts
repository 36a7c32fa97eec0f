// The process of one side. It runs a round for each message, and answers with what it measured.
import { readFileSync } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Setting } from './side.js';

export interface Round {
  readonly ms: number;
  readonly longestStallMs: number;
  readonly peakMb: number;
  readonly pictures: readonly Uint8Array[];
}

/** On Linux, `maxRSS` starts at the size of the parent process. */
const peakKb = () =>
  process.platform === 'linux'
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))![1])
    : process.resourceUsage().maxRSS;

const [team, name = '', json = ''] = process.argv.slice(2);
const sides = team === 'ours' ? (await import('./ours.js')).ours : (await import('./theirs.js')).theirs;
const side = await sides[name]!(JSON.parse(json) as Setting);

process.on('disconnect', () => process.exit());
process.on('message', async () => {
  await side.reset?.();
  const delay = monitorEventLoopDelay({ resolution: 10 });
  delay.enable();
  await sleep(25);
  const startedAt = performance.now();
  const made = await side.run();
  const ms = (performance.now() - startedAt) / (side.repeats ?? 1);
  await sleep(25);
  delay.disable();
  process.send?.({
    ms,
    longestStallMs: delay.max / 1e6,
    peakMb: peakKb() / 1024,
    pictures: (await side.pictures?.()) ?? made,
  } satisfies Round);
});
process.send?.('ready');
