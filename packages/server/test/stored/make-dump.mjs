// Writes the dump anew with the built packages: node packages/server/test/stored/make-dump.mjs
// A released format's dump must stay as it is. For a new format, give DUMP a new name first.
import { writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { launchRedis } from '../support/redis-server.mjs';
import { ASKED, DUMP, openEndpoint } from './scenario.mjs';

const source = await sharp({ create: { width: 32, height: 24, channels: 3, background: '#c86400' } })
  .png()
  .toBuffer();
const headers = { 'cache-control': `max-age=${50 * 365 * 86_400}` };

const { url, client, kill } = await launchRedis();
try {
  const endpoint = openEndpoint(url, async () => new Response(source, { headers }));
  const replies = [];
  for (const asked of ASKED) replies.push((await endpoint.ask(...asked)).toString('base64'));
  await endpoint.close();

  // By type, since the format of DUMP and RESTORE changes with Redis's version.
  const readers = {
    string: async (key) => (await client.getBuffer(key)).toString('base64'),
    hash: (key) => client.hgetall(key),
    zset: (key) => client.zrange(key, 0, -1, 'WITHSCORES'),
  };
  const keys = [];
  for (const key of (await client.keys('*')).sort()) {
    const type = await client.type(key);
    keys.push({ key, type, value: await readers[type](key) });
  }
  writeFileSync(DUMP, `${JSON.stringify({ replies, keys }, null, 2)}\n`);
} finally {
  await kill();
}
