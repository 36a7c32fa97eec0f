import { readFileSync } from 'node:fs';
import { expect } from '@jest/globals';
import { metricIn } from '../support/http.js';
import { read } from '../support/pictures.js';
import { redisTest, startRedis } from '../support/redis.js';
import { ASKED, DUMP, openEndpoint } from './scenario.mjs';

redisTest('what version 1.0 stored in Redis is still served, and can still be evicted', async () => {
  const { replies, keys } = JSON.parse(readFileSync(DUMP, 'utf8'));
  const { url, client } = await startRedis();
  for (const { key, type, value } of keys) {
    if (type === 'string') await client.set(key, Buffer.from(value, 'base64'));
    else if (type === 'hash') await client.hset(key, value);
    else await client.zadd(key, ...value.toReversed());
  }
  const { ask, handler, close } = openEndpoint(url, () => Promise.reject(new Error('the origin was asked')));
  try {
    for (const [i, asked] of ASKED.entries())
      expect((await ask(...asked)).toString('base64')).toBe(replies[i]);
    expect(metricIn(handler.metrics(), 'renders_total')).toBe(0);
    const fromSource = await read(await ask('w=8', '*/*'));
    expect([fromSource.width, fromSource.at(0, 0)]).toEqual([8, [200, 100, 0, 255]]);
    expect(metricIn(handler.metrics(), 'fetches_total')).toBe(0);
    await handler.evict('https://images.example/a.png');
    expect(await client.keys('*:e:*')).toEqual([]);
  } finally {
    await close();
  }
});
