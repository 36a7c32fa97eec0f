import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { hasRedis, launchRedis } from '../../../packages/server/test/support/redis-server.mjs';
import { median, type Row } from '../row.js';
import { bodyOf, metricOf, rateOf } from './client.js';
import { pathOf, type Workload } from './workload.js';

const HITS_MS = 2000;

/** The CPU time that each kind of request costs a process and its Redis, from which a fleet is sized. */
export async function costRows({ servers, rounds, root, names }: Workload): Promise<Row[]> {
  if (!hasRedis) {
    console.error("redis-server is not installed, so a fleet's costs are not measured.");
    return [];
  }
  const photos = names.map((name) => readFileSync(join(root, name)));
  const origin = createServer(({ url = '' }, response) =>
    response.end(photos[Number(url.split('/').at(-1))]),
  );
  await once(origin.listen(0, '127.0.0.1'), 'listening');
  const base = `http://127.0.0.1:${(origin.address() as AddressInfo).port}`;
  const pathsOf = (batch: number, width?: number) =>
    names.map((_, i) => pathOf(`${base}/${batch}/${i}`, width));
  const redis = await launchRedis();

  async function redisSeconds(): Promise<number> {
    const times = [...(await redis.client.info('cpu')).matchAll(/^used_cpu_(?:sys|user):(\S+)/gm)];
    return times.reduce((sum, [, seconds]) => sum + Number(seconds), 0);
  }

  /** Throws unless a round fetches and renders as often for each photo as its kind of request should. */
  async function measure(
    port: number,
    fetches: number,
    renders: number,
    ask: (round: number) => Promise<unknown>,
  ) {
    const counted = ['cpu_seconds_total', 'requests_total{status="200"}', 'fetches_total', 'renders_total'];
    const read = () => Promise.all([redisSeconds(), ...counted.map((name) => metricOf(port, name))]);
    const [ours, peer]: [number[], number[]] = [[], []];
    // Round 0 warms up.
    for (let round = 0; round <= rounds; round++) {
      const before = await read();
      await ask(round);
      const [ofRedis = 0, own = 0, replies = 0, ...work] = (await read()).map((now, i) => now - before[i]!);
      if (round === 0) continue;
      if (String(work) !== String([fetches * names.length, renders * names.length]))
        throw new Error(`a round fetched and rendered ${work.join(' and ')} times`);
      ours.push((1000 * own) / replies);
      peer.push((1000 * ofRedis) / replies);
    }
    return { against: "Redis's CPU time for it", unit: 'ms', ours, peer, notes: [] };
  }

  try {
    const flags = ['--redis', redis.url, '--allow-origin', base, '--allow-address', '127.0.0.1'];
    const cold = await servers.ours(root, ...flags, '--memory-size', '0');
    const warm = await servers.ours(root, ...flags);
    const inTurn = async (paths: string[]) => {
      for (const path of paths) await bodyOf(cold, path);
    };
    const download = await measure(cold, 1, 1, (round) => inTurn(pathsOf(round)));
    const render = await measure(cold, 0, 1, (round) => inTurn(pathsOf(round, 641)));
    const result = await measure(cold, 0, 0, () => rateOf(cold, pathsOf(0), HITS_MS));
    const recent = await measure(warm, 0, 0, () => rateOf(warm, pathsOf(0), HITS_MS));
    const notes = [`A reply from memory costs the process ${median(recent.ours).toPrecision(2)} ms.`];
    return [
      { ...download, work: 'CPU time to download a photo and make a 640 px WebP' },
      { ...render, work: 'CPU time to make one from a source in Redis' },
      { ...result, work: 'CPU time to send one that is in Redis', notes },
    ];
  } finally {
    await servers.stop();
    await redis.kill();
    origin.close().closeAllConnections();
  }
}
