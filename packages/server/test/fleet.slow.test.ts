import { expect } from '@jest/globals';
import { startOrigin } from '../../../test-support/origin.js';
import { sleep, until } from '../../../test-support/waiting.js';
import { allowing, startEndpoint } from './support/http.js';
import { ramp, solid } from './support/pictures.js';
import { serve } from './support/processes.js';
import { redisTest, startRedis, storeOn } from './support/redis.js';

const startFleet = (size, redis, origin) =>
  Promise.all(
    Array.from({ length: size }, () =>
      serve(['--redis', redis.url, '--allow-origin', origin.base, '--allow-address', '127.0.0.1']),
    ),
  );

const sum = async (fleet, name) =>
  (await Promise.all(fleet.map((one) => one.metric(name)))).reduce((a, b) => a + b);

redisTest('three processes, asked 300 times at once for one image, fetch and render it once', async () => {
  const photo = await ramp(1600, 1200, 'jpeg');
  const origin = await startOrigin(() => sleep(200, photo));
  const fleet = await startFleet(3, await startRedis(), origin);
  const replies = await Promise.all(
    Array.from({ length: 300 }, (_, i) => fleet[i % 3].ask(origin.url(), 'w=400')),
  );
  expect(new Set(replies.map(({ status, body }) => `${status} ${body.toString('base64')}`)).size).toBe(1);
  expect(await replies[0].picture()).toMatchObject({ width: 400, height: 300 });
  expect([origin.requests.length, await sum(fleet, 'renders_total')]).toEqual([1, 1]);

  await Promise.all(fleet.map((one, i) => one.ask(origin.url(), `w=${100 + i}`)));
  expect(origin.requests).toHaveLength(1);
});

redisTest(
  'killing one process, then Redis, under load gives no wrong image and no hung request',
  async () => {
    const colorOf = (id) => [id % 256, id >> 8, 200, 255];
    let stalled = 0;
    const origin = await startOrigin(({ url }) => {
      const id = Number(url.slice(1));
      if (id === 0 && stalled++ === 0) return undefined;
      const [r, g, b] = colorOf(id);
      return sleep(10).then(() => solid({ r, g, b }));
    });
    const redis = await startRedis();
    const [victim, ...others] = await startFleet(3, redis, origin);
    const check = async (server, id, width) => {
      const reply = await server.ask(origin.url(`/${id}`), `w=${width}`);
      expect(reply.status).toBe(200);
      const picture = await reply.picture();
      expect([picture.width, picture.at(0, 0)]).toEqual([width, colorOf(id)]);
    };

    // Eight clients of the two survivors, overlapping in what they ask for. Each stops after 1,000 requests at most.
    let served = 0;
    let stopping = false;
    const load = Promise.all(
      Array.from({ length: 8 }, async (_, client) => {
        for (let id = 1; id <= 1000 && !stopping; id++, served++) {
          if (client === 0 && !victim.child.killed)
            victim.ask(origin.url(`/${id + 1}`), 'w=10').catch(() => {});
          await check(others[client % 2], id, 10 + (client % 3));
          await sleep(40);
        }
      }),
    );
    const someMore = (from = served) => Promise.race([load, until(() => served >= from + 40)]);
    try {
      // The victim dies holding the lease of a download that the others then want.
      victim.ask(origin.url('/0'), 'w=10').catch(() => {});
      await until(() => stalled === 1);
      const orphaned = Promise.all(others.map((server) => check(server, 0, 10)));
      await someMore();
      await victim.stop('SIGKILL');
      await orphaned;
      expect(stalled).toBe(2);
      await someMore();
      await redis.kill();
      await someMore();
      await startRedis(redis.port);
      await until(() => others.every(({ stderr }) => stderr.includes('Redis is back')));
      await someMore();
    } finally {
      stopping = true;
      await load;
    }

    await Promise.all(others.map((server) => check(server, 5000, 10)));
    expect(origin.requests.filter(({ url }) => url === '/5000')).toHaveLength(1);
    expect(await Promise.all(others.map((server) => server.stop('SIGTERM')))).toEqual([0, 0]);
  },
);

redisTest("an eviction reaches every process's memory", async () => {
  const [red, blue] = [await solid('red'), await solid('blue')];
  const origin = await startOrigin((_, __, earlier) => (earlier ? blue : red));
  const redis = await startRedis();
  const [other] = await startFleet(1, redis, origin);
  const { handler } = await startEndpoint({ ...allowing(origin), loader: { diskCache: storeOn(redis) } });
  const blueness = async () => (await (await other.ask(origin.url())).picture()).at(0, 0)[2];
  expect([await blueness(), await blueness()]).toEqual([0, 0]);
  await handler.evict(origin.url());
  // Well before a reply in memory would be dropped for its age.
  for (let tries = 0; tries < 100 && (await blueness()) === 0; tries++) await sleep(20);
  expect([await blueness(), origin.requests.length]).toEqual([255, 2]);
});

redisTest('a private picture is not put in Redis', async () => {
  const red = await solid('red');
  const origin = await startOrigin((_, response) => response.setHeader('cache-control', 'private') && red);
  const redis = await startRedis();
  const { ask } = await startEndpoint({ ...allowing(origin), loader: { diskCache: storeOn(redis) } });
  expect([(await ask(origin.url())).status, await redis.client.keys('*:e:*')]).toEqual([200, []]);
});
