import { mkdtempSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { ImageLoader } from '@imageloader/core';
import { RedisStore } from '@imageloader/server/redis';
import { S3Store, TieredStore } from '@imageloader/server/s3';
import { hasRedis, launchRedis } from '../../../packages/server/test/support/redis-server.mjs';
import { launchS3 } from '../../../packages/server/test/support/s3-server.mjs';
import { metricOf } from '../../bench/server/client.js';
import { Servers } from '../../bench/server/servers.js';
import { inMb, inRounds, levelsOff, type Report } from '../rounds.js';
import { PICTURES, request } from './requests.js';
import { pictureOf, startOrigin, USERS } from './sources.js';

const CONFIG = fileURLToPath(new URL('config.mjs', import.meta.url));

/** The round in which each store is killed, with requests in flight. It starts again in the next. */
const KILLED_IN = { redis: 4, s3: 6 };

/** A store is tried again within this time. A short round must not end sooner. */
const RECOVERY_MS = 2500;

/** Two endpoint processes on Redis and S3, for twenty users, while Redis fills up and each store is killed once. */
export async function soakFleet(count: number): Promise<Report> {
  if (!hasRedis) throw new Error('the fleet needs redis-server; install it, or pass --only loader');
  const folder = mkdtempSync(join(tmpdir(), 'imageloader-soak-'));
  // Far less than is stored, on Redis's default policy, which evicts nothing.
  const redisFlags = ['--maxmemory', String(2_500_000 + 800 * Math.min(count, 10_000))];
  let [redis, s3] = await Promise.all([launchRedis(undefined, redisFlags), launchS3(folder)]);
  const origin = await startOrigin();
  const base = `http://127.0.0.1:${(origin.address() as AddressInfo).port}`;
  const servers = new Servers(s3.env);
  // The app beside the endpoints, which clears a user's pictures when they log out.
  const diskCache = new TieredStore({
    front: new RedisStore({ url: redis.url }),
    back: new S3Store({ ...s3.options, bucket: 'cache' }),
  });
  const app = ImageLoader.create({ diskCache });
  let polling: NodeJS.Timeout | undefined;
  try {
    for (let user = 0; user < USERS; user++) {
      for (let id = 0; id < PICTURES.bucket; id++)
        await s3.call('PUT', `photos/${user}/${id}.png`, await pictureOf(user, id));
    }
    const flags = [
      ...['--config', CONFIG, '--redis', redis.url, '--s3-cache', 's3://cache'],
      ...['--allow-origin', base, '--allow-address', '127.0.0.1', '--allow-origin', 's3://photos'],
    ];
    const ports = await Promise.all([servers.ours(folder, ...flags), servers.ours(folder, ...flags)]);
    const each = (name: string) => Promise.all(ports.map((port) => metricOf(port, name)));
    const sum = async (name: string) => (await each(name)).reduce((a, b) => a + b);

    // A drawing's thread adds tens of MB while it runs, so a round's memory is the mean of many readings.
    const readings: number[][] = [];
    const readMemory = async () => readings.push(await each('resident_bytes'));
    polling = setInterval(() => readMemory().catch(() => {}), 500);

    let isS3Down = false;
    let logouts = 0;
    const ask = () => request(ports, base, () => isS3Down);
    const { samples, outcomes } = await inRounds(count, USERS, {
      request: ask,
      async during(round) {
        await sleep(100);
        if (round === KILLED_IN.redis) await redis.kill();
        else if (round === KILLED_IN.redis + 1) {
          redis = await launchRedis(redis.port, redisFlags);
          await sleep(RECOVERY_MS);
        } else if (round === KILLED_IN.s3) {
          isS3Down = true;
          await s3.kill();
        } else if (round === KILLED_IN.s3 + 1) {
          s3 = await launchS3(folder, s3.port);
          isS3Down = false;
          await sleep(RECOVERY_MS);
        } else if (await app.clearScope(`user ${round}`).then(() => true, console.error)) logouts++;
      },
      async sample() {
        await readMemory();
        const taken = readings.splice(0);
        const [first = 0, second = 0] = ports.map((_, i) =>
          taken.reduce((total, one) => total + one[i]! / taken.length, 0),
        );
        const errors = await redis.client.info('errorstats').catch(() => '');
        return {
          firstMb: inMb(first),
          secondMb: inMb(second),
          renders: await sum('renders_total'),
          onRedis: await sum('store_up{store="redis"}'),
          onS3: await sum('store_up{store="s3"}'),
          redisFull: Number(/errorstat_OOM:count=(\d+)/.exec(errors)?.[1] ?? 0),
          s3Hits: await sum('store_calls_total{store="s3",operation="get",outcome="ok"}'),
        };
      },
    });

    const none = (...starts: string[]) =>
      Object.keys(outcomes).every((name) => !starts.some((start) => name.startsWith(start)));
    const last = samples.at(-1)!;
    const verdicts = {
      "no user gets another's picture, or a reply that a CDN may keep": none('WRONG', 'PUBLIC'),
      'every request is answered': none('UNANSWERED'),
      'no fault of a store or of another request costs a picture': none('FAILED'),
      'memory levels off in both processes': levelsOff(samples, 'firstMb') && levelsOff(samples, 'secondMb'),
      'Redis filled up, and S3 served in its place':
        samples.some(({ redisFull }) => redisFull > 0) && last.s3Hits > 0,
      'both processes lost each store, and are back on it':
        samples[KILLED_IN.redis - 1]!.onRedis + samples[KILLED_IN.s3 - 1]!.onS3 === 0 &&
        last.onRedis + last.onS3 === 4,
      'every logout cleared its scope': logouts === samples.length - 4,
    };
    return { samples, outcomes, verdicts };
  } finally {
    clearInterval(polling);
    await servers.stop();
    await app.dispose();
    await diskCache.dispose();
    await Promise.all([redis.kill(), s3.kill()]);
    origin.close().closeAllConnections();
    rmSync(folder, { recursive: true, force: true });
  }
}
