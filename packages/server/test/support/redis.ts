import { RedisStore } from '@imageloader/server/redis';
import { afterEach, test } from '@jest/globals';
import { hasRedis, launchRedis } from './redis-server.mjs';

// In CI they run all the same, and fail.
const skipped = !hasRedis && !process.env.CI;
if (skipped) process.stderr.write('redis-server is not installed, so the tests that need it are skipped.\n');

export const redisTest = skipped ? test.skip : test;

const stores = [];
const servers = [];
afterEach(async () => {
  await Promise.all(stores.splice(0).map((store) => store.dispose()));
  await Promise.all(servers.splice(0).map((server) => server.kill()));
});

export async function startRedis(port, flags) {
  const server = await launchRedis(port, flags);
  servers.push(server);
  return server;
}

/** Patient by default, so that a busy machine is not taken for a slow Redis. */
export function storeOn({ url }, options = {}) {
  const store = new RedisStore({ url, timeoutMs: 20_000, ...options });
  stores.push(store);
  return store;
}
