import { readdirSync, statSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { unlessMissing } from '../../../runtime/node/system-error.js';
import { isShard, parseFileName } from './layout.js';
import { chargeFor, type Ledger } from './ledger.js';

/** A sweep leaves this much of the limit in use, so that the next one is many writes away. */
const KEPT_SHARE = 0.9;

/** No write takes this long: its process is gone. */
const ABANDONED_MS = 60_000;

/** How long a sweep works before it lets the event loop turn. */
const SLICE_MS = 3;

/** Counts the entries and deletes the least recently used ones. It pauses after each file. */
function* sweep(root: string, maxBytes: number, ledger: Ledger): Generator<void> {
  for (let again = true; again; ) {
    const before = ledger.read() ?? 0;
    const entries: { path: string; bytes: number; usedAt: number }[] = [];
    let total = 0;
    for (const shard of readdirSync(root).filter(isShard)) {
      for (const name of unlessMissing(() => readdirSync(join(root, shard))) ?? []) {
        const key = parseFileName(name);
        const path = join(root, shard, name);
        const stats = key && statSync(path, { throwIfNoEntry: false });
        if (!stats?.isFile()) continue;
        if (!key?.temporary) {
          entries.push({ path, bytes: chargeFor(stats.size), usedAt: stats.mtimeMs });
          total += chargeFor(stats.size);
        } else if (Date.now() - stats.mtimeMs > ABANDONED_MS) unlessMissing(() => unlinkSync(path));
        yield;
      }
    }
    if (total > maxBytes * KEPT_SHARE) entries.sort((a, b) => b.usedAt - a.usedAt);
    // The newest entry stays if it fits at all.
    while (total > maxBytes * (entries.length > 1 ? KEPT_SHARE : 1)) {
      const { path, bytes } = entries.pop()!;
      unlessMissing(() => unlinkSync(path));
      total -= bytes;
      yield;
    }
    ledger.correct(total, before);
    again = ledger.bytes > maxBytes && ledger.bytes > total;
  }
}

const unfinished = new Set<Generator<void>>();

/** A script that always exits right after its load would otherwise let the cache grow for ever. */
function finishAll(): void {
  for (const steps of unfinished) {
    try {
      while (!steps.next().done);
    } catch {}
  }
}

/** Sweeps in short slices between other work. Synchronous calls are several times as quick, and leave the thread pool to the loads. */
export async function runSweep(root: string, maxBytes: number, ledger: Ledger): Promise<void> {
  const steps = sweep(root, maxBytes, ledger);
  if (unfinished.add(steps).size === 1) process.on('exit', finishAll);
  try {
    for (;;) {
      await new Promise((resolve) => setImmediate(resolve));
      for (const until = performance.now() + SLICE_MS; performance.now() < until; )
        if (steps.next().done) return;
    }
  } finally {
    unfinished.delete(steps);
    if (unfinished.size === 0) process.off('exit', finishAll);
  }
}
