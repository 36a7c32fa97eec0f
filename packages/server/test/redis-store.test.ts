import { spawnSync } from 'node:child_process';
import { RedisStore } from '@imageloader/server/redis';
import { expect, test } from '@jest/globals';
import { failure, sleep, until } from '../../../test-support/waiting.js';
import { bytes, has, key, never, works } from './support/entries.js';
import { redisTest, startRedis, storeOn } from './support/redis.js';

redisTest('what one process sets, another gets, lists and deletes', async () => {
  const redis = await startRedis();
  const [one, other] = [storeOn(redis), storeOn(redis)];
  const all = Uint8Array.from({ length: 300 }, (_, i) => i).subarray(10);
  await one.set(key('a'), all);
  await one.set(key('ab'), all);
  expect(await other.get(key('a'))).toEqual(all);
  expect(await other.keys('a')).toEqual([key('a')]);
  await other.delete(key('a'));
  expect([await has(one, key('a'), key('ab')), await one.keys('a')]).toEqual([[false, true], []]);
  expect(await has(storeOn(redis, { prefix: 'other:' }), key('ab'))).toEqual([false]);
});

redisTest.each([
  [{ source: 'a' }, [false, false, true, true]],
  [{ scope: 'u' }, [true, false, false, true]],
  [{ source: 'a', scope: 'u' }, [true, false, true, true]],
  [{}, [false, false, false, false]],
])('clear(%j) removes what matches, and the others hear of it', async (filter, left) => {
  const redis = await startRedis();
  const [one, other] = [storeOn(redis), storeOn(redis)];
  const keys = [key('a'), key('a', 'u'), key('ab', 'u'), key('ab', 'uv')];
  const heard = [];
  other.onCleared((cleared) => heard.push(cleared));
  for (const each of keys) await other.set(each, bytes(10));
  await redis.client.set('unrelated', '1');
  await one.clear(filter);
  await until(() => heard.length > 0);
  expect([heard, await has(other, ...keys), await redis.client.get('unrelated')]).toEqual([
    [filter],
    left,
    '1',
  ]);
  for (const store of [one, other]) await store.set(key('z', '0', store === one ? 'r1' : 'r2'), bytes(1));
  expect(await one.keys('z')).toHaveLength(2);
});

redisTest('a clear of more than one batch leaves nothing', async () => {
  const redis = await startRedis();
  const store = storeOn(redis);
  await Promise.all(Array.from({ length: 2100 }, (_, i) => store.set(key(`s${i}`), bytes(1))));
  await store.clear({});
  expect([await redis.client.keys('*:e:*'), store.usage().bytes]).toEqual([[], 0]);
});

redisTest('a process that has yet to hear of a clear cannot write', async () => {
  const redis = await startRedis();
  const store = storeOn(redis);
  await store.set(key('a'), bytes(1));
  // A clear whose announcement is still on its way.
  await redis.client.set('imageloader:v1:cleared', 1);
  await store.set(key('b'), bytes(1));
  expect(await has(store, key('a'), key('b'))).toEqual([true, false]);
});

redisTest('it keeps within its limit, least recently used first, and every key expires', async () => {
  const redis = await startRedis();
  const store = storeOn(redis, { sizeInM: 1, ttl: 500 });
  for (let i = 0; i < 30; i++) {
    await store.set(key(`s${i}`), bytes(100_000));
    await store.set(key(`s${i}`), bytes(100_000));
    await store.get(key('s0'));
  }
  await store.set(key('huge'), bytes(300_000));
  expect(await has(store, key('s0'), key('s1'), key('s29'), key('huge'))).toEqual([true, false, true, false]);
  // Redis spends 112 KB on each.
  expect(await redis.client.keys('*:e:*')).toHaveLength(9);
  expect(store.usage().bytes).toBeLessThanOrEqual(2 ** 20);
  for (const name of await redis.client.keys('*')) expect(await redis.client.ttl(name)).toBeGreaterThan(400);
});

redisTest('an entry that a clear could no longer find is not served', async () => {
  const redis = await startRedis();
  const store = storeOn(redis);
  await store.set(key('a'), bytes(1));
  await redis.client.del('imageloader:v1:index');
  await store.set(key('b'), bytes(1));
  expect(await has(store, key('a'), key('b'))).toEqual([false, true]);
});

redisTest('a lease is held for as long as its holder works, and then passes on', async () => {
  const redis = await startRedis();
  const [one, other] = [storeOn(redis, { leaseMs: 800 }), storeOn(redis)];
  const release = await one.lease(key('a'), never);
  let passed = false;
  const waiting = other.lease(key('a'), never).then((end) => {
    passed = true;
    end();
  });
  (await other.lease(key('b'), never))();
  (await other.lease(key('a'), AbortSignal.timeout(20)))();
  await sleep(1600);
  expect(passed).toBe(false);
  release();
  await waiting;
});

redisTest('a slow Redis is left alone until it answers again', async () => {
  const redis = await startRedis();
  const changes = [];
  const store = storeOn(redis, {
    timeoutMs: 300,
    onConnectionChange: (fault) => changes.push(fault?.message),
  });
  await until(() => works(store));
  changes.length = 0;
  await redis.client.call('CLIENT', 'PAUSE', 2000, 'ALL');
  expect((await failure(store.get(key('a')))).message).toBe('no answer in 300 ms');
  expect((await failure(store.get(key('a')))).message).toContain('Redis is not available');
  (await store.lease(key('a'), never))();
  await until(() => works(store));
  expect(changes).toEqual(['no answer in 300 ms', undefined]);
});

redisTest('a Redis that starts late is picked up, and what may have been missed is dropped', async () => {
  const redis = await startRedis();
  await redis.kill();
  const store = storeOn(redis);
  const heard = [];
  store.onCleared((filter) => heard.push(filter));
  expect((await failure(store.clear({ source: 'a' }))).message).toContain('Redis is not available');
  await startRedis(redis.port);
  await until(() => works(store));
  await store.set(key('a'), bytes(1));
  expect([heard, await has(store, key('a'))]).toEqual([[{}], [true]]);
});

redisTest('after a gap, memory is dropped only if something was cleared meanwhile', async () => {
  const redis = await startRedis();
  const heard = [];
  const store = storeOn(redis);
  store.onCleared((filter) => heard.push(filter));
  const gap = async (meanwhile) => {
    await until(() => works(store));
    await meanwhile(redis.client.multi().call('CLIENT', 'KILL', 'TYPE', 'pubsub')).exec();
    await until(async () => (await redis.client.pubsub('CHANNELS')).length > 0 && works(store));
  };
  await gap((commands) => commands);
  expect(heard).toEqual([]);
  await gap((commands) => commands.set('imageloader:v1:cleared', 5));
  await gap((commands) => commands);
  await store.set(key('a'), bytes(1));
  expect([heard, await has(store, key('a'))]).toEqual([[{}], [true]]);
});

redisTest('a Redis that has become a replica is left until there is a primary', async () => {
  const [redis, primary] = [await startRedis(), await startRedis()];
  const changes = [];
  const store = storeOn(redis, { onConnectionChange: (fault) => changes.push(fault?.message) });
  await until(() => works(store));
  await redis.client.replicaof('127.0.0.1', primary.port);
  expect(await works(store)).toBe(false);
  await redis.client.replicaof('NO', 'ONE');
  await until(() => works(store));
  expect(changes).toEqual([expect.stringContaining('READONLY'), undefined]);
});

redisTest('an idle store does not keep a process alive, and a busy one does', async () => {
  const { url } = await startRedis();
  const script = `import { RedisStore } from '@imageloader/server/redis';
    console.log(await new RedisStore({ url: '${url}', timeoutMs: 20000 }).keys('a'));`;
  const ran = spawnSync(process.execPath, ['--input-type=module', '-e', script], { timeout: 30_000 });
  expect([ran.status, String(ran.stdout)]).toEqual([0, '[]\n']);
});

test('wrong options are refused without showing the URL', () => {
  expect(() => new RedisStore({ url: 'http://:word@host' })).toThrow(/^(?!.*word).*redis:\/\/host:6379/);
  expect(() => new RedisStore({ url: 'redis://127.0.0.1:0', sizeInM: 0 })).toThrow(
    'sizeInM as a number above 0',
  );
  expect(() => new RedisStore({ url: 'redis://127.0.0.1:0', onConnectionChange: true })).toThrow(
    'as a function',
  );
});
