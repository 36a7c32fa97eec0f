import { linkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { slowDrawing } from '../../../packages/server/test/support/slow-drawing.mjs';
import { interleaved, median, type Row } from '../row.js';
import { bodyOf, metricOf } from './client.js';
import { pathOf, type Workload } from './workload.js';

/** In each round. One in ten is a drawing, or on the quiet endpoint is left out. */
const REQUESTS = 60;

const p95 = (figures: number[]) => figures.toSorted((a, b) => a - b)[Math.ceil(0.95 * figures.length) - 1]!;

/** How long new photos take while slow drawings keep coming, against the same endpoint without them. */
export async function slowDrawingsRow({ servers, rounds, scratch, root, names }: Workload): Promise<Row> {
  const port = await servers.ours(root, '--cache-dir', join(scratch, 'drawings'));
  // Each request names a file of its own, so that no read, decode, result or refusal is shared.
  let files = 0;

  async function timePhoto(index: number): Promise<number> {
    const name = names[index % names.length]!;
    const link = `beside-${files++}-${name}`;
    linkSync(join(root, name), join(root, link));
    const startedAt = performance.now();
    await bodyOf(port, pathOf(`/${link}`));
    return performance.now() - startedAt;
  }

  /** Its client waits until the round is over. */
  async function askDrawing(signal: AbortSignal): Promise<void> {
    const name = `slow-${files++}.svg`;
    writeFileSync(join(root, name), slowDrawing(files));
    const reply = await fetch(`http://127.0.0.1:${port}${pathOf(`/${name}`)}`, { signal }).catch(
      () => undefined,
    );
    if (reply ? reply.status !== 504 : !signal.aborted)
      throw new Error(`a slow drawing ended early, with ${reply?.status ?? 'a broken connection'}`);
  }

  const alone: number[] = [];
  for (let i = 0; i < 2 * names.length; i++) alone.push(await timePhoto(i));
  // Requests come on a timetable, so a stall delays all those behind it, as it would in production.
  const gapMs = median(alone.slice(names.length));

  async function round(withDrawings: boolean): Promise<number> {
    const over = new AbortController();
    const photos: Promise<number>[] = [];
    const drawings: Promise<void>[] = [];
    for (let i = 0; i < REQUESTS; i++) {
      if (i % 10 > 0) photos.push(sleep(i * gapMs).then(() => timePhoto(i)));
      else if (withDrawings) drawings.push(sleep(i * gapMs).then(() => askDrawing(over.signal)));
    }
    const [times] = await Promise.all([Promise.all(photos).finally(() => over.abort()), ...drawings]);
    // Cancelled renders have a second to end.
    await sleep(1000);
    if ((await metricOf(port, 'pending')) !== 0) throw new Error('work is left over after a round');
    return p95(times);
  }

  const [ours = [], peer = []] = await interleaved(rounds, [() => round(true), () => round(false)]);
  return {
    work: 'p95 of an uncached photo to 640 px WebP, while one request in ten is a slow drawing',
    against: 'itself with no drawings',
    unit: 'ms',
    ours,
    peer,
    notes: [
      `${REQUESTS} requests a round, one every ${Math.round(gapMs)} ms. Every photo was served, and no drawing finished.`,
    ],
  };
}
