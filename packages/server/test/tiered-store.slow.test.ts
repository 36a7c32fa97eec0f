import { readFileSync } from 'node:fs';
import { TieredStore } from '@imageloader/server/s3';
import { expect, test } from '@jest/globals';
import { startOrigin } from '../../../test-support/origin.js';
import { failure, gate, until } from '../../../test-support/waiting.js';
import { bytes, has, key, works } from './support/entries.js';
import { allowing, startEndpoint } from './support/http.js';
import { solid } from './support/pictures.js';
import { redisTest, startRedis, storeOn } from './support/redis.js';
import { newPrefix, pass, refuse, s3StoreOn, startGateway, useS3 } from './support/s3.js';

const s3 = useS3();

/** Redis, S3, and a way to make the store of one more process on them. */
async function start() {
  const [redis, gateway, prefix] = [await startRedis(), await startGateway(s3), newPrefix()];
  const open = (options = {}) =>
    new TieredStore({ front: storeOn(redis), back: s3StoreOn(gateway, { prefix, ...options }) });
  return { redis, gateway, prefix, open, hot: () => redis.client.keys('*:e:*') };
}

redisTest('small entries are served by Redis, and return there after it has lost them', async () => {
  const { redis, gateway, open, hot } = await start();
  const store = open();
  await store.set(key('a'), bytes(30_000));
  await store.set(key('a', '0', 's1'), bytes(10));
  await store.set(key('a', '0', 's1'), bytes(600_000));
  expect(await hot()).toEqual(['imageloader:v1:e:a:0:r1']);
  const reads = async () => {
    const before = gateway.requests.length;
    expect(await store.get(key('a'))).toEqual(bytes(30_000));
    return gateway.requests.length - before;
  };
  expect(await reads()).toBe(0);
  await redis.client.flushall();
  expect([await reads(), await reads()]).toEqual([1, 0]);
  expect([(await store.get(key('a', '0', 's1'))).length, await hot()]).toEqual([
    600_000,
    ['imageloader:v1:e:a:0:r1'],
  ]);
  expect(await store.keys('a')).toEqual([key('a'), key('a', '0', 's1')]);
  await store.delete(key('a'));
  expect(await has(store, key('a'))).toEqual([false]);
});

redisTest.each(['Redis', 'S3'])(
  'while %s is down the other serves, and a clear does its half and rejects',
  async (down) => {
    const { redis, gateway, open } = await start();
    const store = open();
    await store.set(key('a'), bytes(1));
    if (down === 'Redis') await redis.kill();
    else gateway.fault = (_, response) => refuse(response, 403, 'AllAccessDisabled');
    expect((await failure(store.set(key('b'), bytes(1)))).message).toContain(down);
    expect([await has(store, key('a'), key('b')), await store.keys('a')]).toEqual([[true, true], [key('a')]]);
    expect((await failure(store.clear({}))).message).toContain(down);
    expect(await store.get(key('a')).catch(() => undefined)).toBeUndefined();
  },
);

redisTest("a write that is under way in one process does not outlast another's clear", async () => {
  const { gateway, prefix, open, hot } = await start();
  const [writer, clearer] = [open(), open()];
  const [arrived, held] = [gate(), gate()];
  await until(() => works(writer));
  gateway.fault = async ({ method, url }) => {
    if (method === 'PUT' && url.includes('/e/')) await Promise.all([arrived.open(), held]);
  };
  const written = writer.set(key('a', 'u'), bytes(1));
  await arrived;
  await clearer.clear({ source: 'a' });
  held.open();
  await written;
  await until(async () => (await s3.keys(prefix)).length === 0);
  expect(await hot()).toEqual([]);
});

redisTest("what one process reads from S3 during another's clear does not return to Redis", async () => {
  const { gateway, prefix, open, hot } = await start();
  const [reader, clearer] = [open(), open()];
  const heard = [];
  reader.onCleared((filter) => heard.push(filter));
  await until(() => works(reader));
  for (const entry of ['r1', 'r2']) await s3StoreOn(s3, { prefix }).set(key('a', '0', entry), bytes(1));
  const [listing, listed, reading, read] = [gate(), gate(), gate(), gate()];
  gateway.fault = async ({ method, url }, response, reply) => {
    if (url.includes('list-type')) await Promise.all([listing.open(), listed]);
    if (method !== 'GET' || !url.endsWith('0-r2')) return false;
    const answer = await reply();
    await Promise.all([reading.open(), read]);
    return pass(response, answer);
  };
  const cleared = clearer.clear({ source: 'a' });
  await listing;
  await until(() => heard.length === 1);
  expect(await has(reader, key('a', '0', 'r1'))).toEqual([true]);
  const late = reader.get(key('a', '0', 'r2'));
  await reading;
  listed.open();
  await cleared;
  await until(() => heard.length === 2);
  read.open();
  expect([await late, await hot()]).toEqual([undefined, []]);
});

redisTest(
  'two endpoints make a picture once, keep it past a loss of Redis, and both hear of its eviction',
  async () => {
    const [red, blue] = [await solid('red'), await solid('blue')];
    const origin = await startOrigin((_, __, earlier) => (earlier ? blue : red));
    const { redis, prefix, open } = await start();
    const endpointOn = (diskCache) => startEndpoint({ ...allowing(origin), loader: { diskCache } });
    const fleet = [await endpointOn(open()), await endpointOn(open())];
    const colorAt = async ({ ask }) => (await (await ask(origin.url(), 'w=20')).picture()).at(0, 0);
    expect(await Promise.all(fleet.map(colorAt))).toEqual(Array(2).fill([255, 0, 0, 255]));
    await redis.client.flushall();
    fleet.push(await endpointOn(open()));
    await colorAt(fleet[2]);
    expect([
      origin.requests.length,
      fleet.reduce((sum, { metric }) => sum + metric('renders_total'), 0),
    ]).toEqual([1, 1]);
    expect(fleet[2].metric('store_calls_total{store="s3",operation="get",outcome="ok"}')).toBe(2);
    expect(fleet[2].metric('store_calls_total{store="redis",operation="get",outcome="miss"}')).toBe(2);

    await fleet[0].handler.evict(origin.url());
    expect(await s3.keys(prefix)).toEqual([]);
    await until(async () => (await colorAt(fleet[1]))[2] === 255);
  },
);

redisTest.each([
  ['silent', () => true],
  ['resetting', (_, response) => response.destroy()],
  ['throttling', (_, response) => refuse(response, 503, 'SlowDown', { 'retry-after': '9' })],
  ['full', ({ method }, response) => method === 'PUT' && refuse(response, 403, 'QuotaExceeded')],
])('a %s S3 costs no picture, and shows in the metrics', async (_, fault) => {
  const origin = await startOrigin(({ url }) => solid({ r: Number(url.slice(1)), g: 0, b: 0 }));
  const { gateway, open } = await start();
  gateway.fault = fault;
  const { ask, metric, handler } = await startEndpoint({
    ...allowing(origin),
    loader: { diskCache: open({ timeoutMs: 200 }) },
  });
  const warnings = [];
  handler.on('warning', ({ message }) => warnings.push(message));
  for (const red of [10, 20, 30, 40])
    expect((await (await ask(origin.url(`/${red}`), 'w=20')).picture()).at(0, 0)).toEqual([red, 0, 0, 255]);
  expect([metric('store_up{store="s3"}'), metric('store_up{store="redis"}')]).toEqual([0, 1]);
  expect(metric('store_calls_total{store="s3",operation="set",outcome="error"}')).toBe(12);
  expect(metric('store_calls_total{store="redis",operation="set",outcome="ok"}')).toBe(12);
  expect(warnings).toEqual([expect.stringContaining('S3')]);
  expect(handler.metrics()).not.toMatch(/S3RVER|127\.0\.0\.1/);
});

redisTest('an eviction that a store could not carry out fails with TARGET_FAILED', async () => {
  const { redis, open } = await start();
  await redis.kill();
  const { handler } = await startEndpoint({ root: '.', loader: { diskCache: open() } });
  expect(await failure(handler.clear())).toMatchObject({ code: 'TARGET_FAILED', cause: { code: 'NETWORK' } });
});

test('what is not a store is refused', () => {
  expect(() => new TieredStore({ front: s3StoreOn(s3), back: { bucket: 'cache' } })).toThrow(
    'back as a CacheStore',
  );
});

test("the manual lists exactly the stores' metrics", async () => {
  const { handler } = await startEndpoint({ root: '.', loader: { diskCache: s3StoreOn(s3) } });
  const namesIn = (text) => new Set(text.match(/imageloader_store_\w+/g));
  const manual = readFileSync(new URL('../../../docs/stores.md', import.meta.url), 'utf8');
  expect(namesIn(handler.metrics())).toEqual(namesIn(manual));
});
