import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { tempFolder } from '../../../test-support/folders.js';
import { until } from '../../../test-support/waiting.js';
import { get } from './support/http.js';
import { folderWith, solid } from './support/pictures.js';
import { run, serve } from './support/processes.js';
import { redisTest, startRedis, startTlsRedis } from './support/redis.js';
import { newPrefix, startGateway, useS3 } from './support/s3.js';

const s3 = useS3();

const moduleUrl = (name) => JSON.stringify(new URL(`../dist/${name}.js`, import.meta.url));

function configWith(diskCache) {
  const path = join(tempFolder(), 'config.mjs');
  const imports = `import { RedisStore } from ${moduleUrl('redis')}; import { S3Store, TieredStore } from ${moduleUrl('s3')};`;
  writeFileSync(path, `${imports} export default { loader: { diskCache: ${diskCache} } };`);
  return path;
}

redisTest.each([
  ['flags', (url, prefix) => ['--redis', url, '--s3-cache', `s3://cache/${prefix}`]],
  [
    'a flag and a file',
    (url, prefix) => [
      '--redis',
      url,
      '--config',
      configWith(`new S3Store({ bucket: 'cache', prefix: '${prefix}' })`),
    ],
  ],
  [
    'a file',
    (_, prefix) => [
      '--config',
      configWith(`new TieredStore({
        front: new RedisStore({ url: process.env.IMAGELOADER_REDIS_URL }),
        back: new S3Store({ bucket: 'cache', prefix: '${prefix}' }),
      })`),
    ],
  ],
])('the command puts Redis in front of S3, by %s', async (_, argsFor) => {
  const [redis, prefix] = [await startRedis(), newPrefix()];
  const root = folderWith({ 'a.png': await solid('red') });
  const server = await serve(['--root', root, ...argsFor(redis.url, prefix)], {
    ...s3.env,
    IMAGELOADER_REDIS_URL: redis.url,
  });
  expect((await server.ask('/a.png', 'w=10')).status).toBe(200);
  expect([(await redis.client.keys('*:e:*')).length, (await s3.keys(prefix)).length]).toEqual([1, 1]);
  expect([await server.stop('SIGTERM'), server.stderr]).toEqual([0, '']);
});

redisTest('--redis-ca lets the command trust a rediss:// server', async () => {
  const { port, client, certFile } = await startTlsRedis(['--tls-auth-clients', 'no']);
  const root = folderWith({ 'a.png': await solid('red') });
  const server = await serve([
    '--root',
    root,
    '--redis',
    `rediss://localhost:${port}`,
    '--redis-ca',
    certFile,
  ]);
  await server.ask('/a.png', 'w=10');
  expect(await client.keys('*:e:*')).toHaveLength(1);
});

redisTest('wrong keys for both stores cost no picture, and show in no log or metric', async () => {
  const [redis, gateway] = [await startRedis(undefined, ['--requirepass', 'right']), await startGateway(s3)];
  const server = await serve(
    ['--root', folderWith({ 'a.png': await solid('red') }), '--s3-cache', 's3://cache'],
    {
      ...gateway.env,
      AWS_SECRET_ACCESS_KEY: 'hunter2',
      AWS_SESSION_TOKEN: 'hunter3',
      IMAGELOADER_REDIS_URL: redis.url.replace('//', '//:hunter4@'),
    },
  );
  for (const width of [10, 11])
    expect(await (await server.ask('/a.png', `w=${width}`)).picture()).toMatchObject({ width });
  await until(() => server.stderr.includes('going on without S3: S3 answered 403 SignatureDoesNotMatch'));
  expect(server.stderr).toContain('going on without Redis: Redis refused the user or password');
  expect([
    await server.metric('store_up{store="redis"}'),
    await server.metric('store_up{store="s3"}'),
  ]).toEqual([0, 0]);
  expect(server.stdout + server.stderr + (await get(`${server.base}/metrics`)).body).not.toMatch(
    /hunter|S3RVER/,
  );
});

test('an allowed s3:// origin is all that the command needs to serve a bucket', async () => {
  await s3.call('PUT', 'photos/open/a.png', await solid('red'));
  const server = await serve(['--allow-origin', 's3://photos/open', '--cache-dir', tempFolder()], s3.env);
  const reply = await server.ask('s3://photos/open/a.png', 'w=10');
  expect((await reply.picture()).at(0, 0)).toEqual([255, 0, 0, 255]);
  expect(reply.headers['cache-control']).toMatch(/max-age=[1-6]\d\b/);
});

test.each([
  [['--s3-cache', 'cache'], {}, 'expected --s3-cache as in s3://bucket'],
  [['--s3-cache', 's3://cache'], { AWS_SECRET_ACCESS_KEY: '' }, 'AWS_SECRET_ACCESS_KEY'],
  [['--redis-ca', 'ca.pem'], {}, '--redis-ca needs --redis'],
  [['--redis', 'rediss://127.0.0.1:0', '--redis-ca', 'package.json'], {}, 'expected a PEM file'],
])('the command refuses %j', async (args, env, message) => {
  const running = run(['serve', '--root', tempFolder(), '--port', '0', ...args], { ...s3.env, ...env });
  expect([await running.exited, running.stderr]).toEqual([1, expect.stringContaining(message)]);
});
