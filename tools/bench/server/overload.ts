import { linkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Row } from '../row.js';
import { agreement } from './agreement.js';
import { ask, bodyOf, metricOf } from './client.js';
import { pathOf, type Workload } from './workload.js';

const SECONDS = 10;
const MAX_REQUESTS = 5000;

/** The server's peak memory while new pictures are asked for at ten times the rate that it can make them. */
export async function overloadRow({ servers, scratch, root, names }: Workload): Promise<Row> {
  const port = await servers.ours(root, '--cache-dir', join(scratch, 'overload'));
  // Each request names a file of its own, so that no read, decode or result is shared.
  let files = 0;
  const newPath = (name = names[files % names.length]!) => {
    const link = `${files++}-${name}`;
    linkSync(join(root, name), join(root, link));
    return pathOf(`/${link}`);
  };

  const before = await bodyOf(port, newPath(names[0]));
  const batch = Array.from({ length: 14 }, () => newPath());
  const startedAt = performance.now();
  await Promise.all(batch.map((path) => bodyOf(port, path)));
  const capacity = batch.length / ((performance.now() - startedAt) / 1000);

  async function offer(rate: number) {
    const paths = Array.from({ length: Math.min(Math.ceil(rate * SECONDS), MAX_REQUESTS) }, () => newPath());
    const replies = Promise.all(paths.map((path, i) => sleep((1000 * i) / rate).then(() => ask(port, path))));
    const peaks = [0, 0];
    for (let tick = 0; tick < SECONDS * 5; tick++) {
      await sleep(200);
      const half = Number(tick >= SECONDS * 2.5);
      peaks[half] = Math.max(peaks[half]!, Math.round((await metricOf(port, 'resident_bytes')) / 2 ** 20));
    }
    const statuses = (await replies).map(({ status }) => status);
    const other = statuses.find((status) => status !== 200 && status !== 503);
    if (other) throw new Error(`a reply under load was ${other}`);
    return { peaks, asked: paths.length, served: statuses.filter((status) => status === 200).length };
  }

  const usual = await offer(capacity);
  const { peaks, asked, served } = await offer(10 * capacity);
  const after = await bodyOf(port, newPath(names[0]));
  await agreement([after], [before]);
  if ((await metricOf(port, 'pending')) !== 0) throw new Error('work is left over after the load');
  return {
    work: `Peak memory of the server at ten times the load it can render, for ${SECONDS} s`,
    against: 'itself at the load it can render',
    unit: 'MB',
    ours: [Math.max(...peaks)],
    peer: [Math.max(...usual.peaks)],
    notes: [
      `One run. It renders ${capacity.toFixed(1)} a second. Of ${asked} requests ${served} were served and the rest got 503.`,
      `The peak was ${peaks[0]} MB in the first half and ${peaks[1]} MB in the second. The next request got the right picture.`,
    ],
  };
}
