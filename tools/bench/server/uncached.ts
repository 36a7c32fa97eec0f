import { join } from 'node:path';
import { interleaved, type Row } from '../row.js';
import { agreement } from './agreement.js';
import { bodyOf } from './client.js';
import { pathOf, type Workload } from './workload.js';

/** Pictures made anew, one at a time. Ours keeps its caches on, and so pays for storing each. */
export async function uncachedRow({ servers, rounds, scratch, root, names }: Workload): Promise<Row> {
  const [ours, ipx] = await Promise.all([
    servers.ours(root, '--cache-dir', join(scratch, 'cold')),
    servers.ipx(root),
  ]);
  const made = new Map<number, Buffer[]>();
  const side = (port: number, pathFor: (name: string, width: number) => string) => {
    // A new width each round, which no cache has seen.
    let width = 640;
    return async () => {
      const startedAt = performance.now();
      const bodies: Buffer[] = [];
      for (const name of names) bodies.push(await bodyOf(port, pathFor(name, width)));
      made.set(port, bodies);
      width++;
      return (performance.now() - startedAt) / names.length;
    };
  };
  const sides = [
    side(ours, (name, width) => pathOf(`/${name}`, width)),
    side(ipx, (name, width) => `/autoorient,w_${width},f_webp,q_75/${name}`),
  ];
  await interleaved(1, sides);
  const [own = [], peer = []] = await interleaved(rounds, sides);
  return {
    work: 'Uncached photo to 640 px WebP over HTTP',
    against: 'ipx',
    unit: 'ms',
    ours: own,
    peer,
    notes: [
      await agreement(made.get(ours)!, made.get(ipx)!),
      "For one photo. Both use sharp's WebP defaults at quality 75; ours also stores each result.",
    ],
  };
}
