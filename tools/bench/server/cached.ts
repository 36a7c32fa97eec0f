import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installPeers } from '../peers.js';
import { interleaved, type Row } from '../row.js';
import { agreement } from './agreement.js';
import { ask, bodyOf, CONNECTIONS, rateOf } from './client.js';
import { startNext } from './next.js';
import { pathOf, type Workload } from './workload.js';

const ROUND_MS = 1000;
/** The longer ways, ours from disk and next's, go on getting faster for about this long. */
const WARM_UP_MS = 4000;

/** Pictures that were made before, against `next start` and against node:http sending the same bytes. */
export async function cachedRows({ servers, rounds, scratch, root, names }: Workload): Promise<Row[]> {
  const paths = names.map((name) => pathOf(`/${name}`));
  const bodiesFrom = (port: number, from = paths) => Promise.all(from.map((path) => bodyOf(port, path)));
  const cache = ['--cache-dir', join(scratch, 'cache')];
  const next = await startNext(servers, await installPeers(), root);
  const ours = await servers.ours(root, ...cache);
  const fromDisk = await servers.ours(root, ...cache, '--memory-size', '0');
  const bodies = await bodiesFrom(ours);
  const agreed = await agreement(bodies, await bodiesFrom(next));

  const folder = join(scratch, 'bare');
  mkdirSync(folder);
  for (const [i, body] of bodies.entries()) writeFileSync(join(folder, names[i]!), body);
  const bare = await servers.bare(folder);
  const barePaths = names.map((name) => `/${name}`);
  if (!Buffer.concat(await bodiesFrom(bare, barePaths)).equals(Buffer.concat(await bodiesFrom(ours))))
    throw new Error('the bare server sends other bytes');

  const sides = (milliseconds: number) =>
    [ours, next, bare, fromDisk].map(
      (port) => () => rateOf(port, port === bare ? barePaths : paths, milliseconds),
    );
  await interleaved(1, sides(WARM_UP_MS));
  const state = (await ask(next, paths[0]!)).headers.get('x-nextjs-cache');
  if (state !== 'HIT') throw new Error(`next's reply is not from its cache: ${state}`);
  const [own = [], ofNext = [], ofBare = [], ofDisk = []] = await interleaved(rounds, sides(ROUND_MS));

  const row = {
    work: `Cached 640 px WebP over HTTP, ${CONNECTIONS} connections`,
    unit: 'replies/s',
    ours: own,
  };
  return [
    {
      ...row,
      against: 'next start',
      peer: ofNext,
      notes: [agreed, "Ours are in memory and next's on disk."],
    },
    { ...row, against: 'bare node:http', peer: ofBare, notes: ['The bodies are the same bytes.'] },
    {
      ...row,
      work: `${row.work}, from disk`,
      against: 'next start',
      ours: ofDisk,
      peer: ofNext,
      notes: ['Our memory cache is off.'],
    },
  ];
}
