import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { inspect } from 'node:util';
import { expect, test } from '@jest/globals';
import { failure, until } from '../../../test-support/waiting.js';
import { bytes, has, key, works } from './support/entries.js';
import { next, refuse, s3StoreOn, startGateway, startStore, useS3 } from './support/s3.js';
import { CREDENTIALS } from './support/s3-server.mjs';

const s3 = useS3();

const start = (options) => startStore(s3, options);

test.each([
  ['503 SlowDown', (_, response) => refuse(response, 503, 'SlowDown')],
  ['429', (_, response) => refuse(response, 429, 'TooManyRequests')],
  ['500 InternalError', (_, response) => refuse(response, 500, 'InternalError')],
  ['400 RequestTimeout', (_, response) => refuse(response, 400, 'RequestTimeout')],
  ["a proxy's 502", (_, response) => response.writeHead(502).end('<h1>Bad gateway')],
  ['a reset', (_, response) => response.destroy()],
  [
    'a body that breaks off',
    (_, response) =>
      response.writeHead(200, { 'content-length': 99 }).write('ILS1', () => response.destroy()) || true,
  ],
])('after %s a request is sent again', async (_, fault) => {
  const { gateway, store } = await start();
  gateway.fault = next(1, fault);
  await store.set(key('a'), bytes(1));
  gateway.fault = next(1, fault);
  expect([await store.get(key('a')), gateway.methods()]).toEqual([bytes(1), ['PUT', 'PUT', 'GET', 'GET']]);
});

test.each([
  [503, 'SlowDown', {}, 3, 'SlowDown'],
  [503, 'SlowDown', { 'retry-after': '60' }, 1, 'SlowDown'],
  [403, 'InvalidAccessKeyId', {}, 1, 'check the access key'],
  [400, 'ExpiredToken', {}, 1, 'renews'],
  [404, 'NoSuchBucket', {}, 1, 'create the bucket'],
  [
    301,
    'PermanentRedirect',
    { 'x-amz-bucket-region': 'eu-west-1', location: '/' },
    1,
    'set region to eu-west-1',
  ],
])(
  '%d %s with %j is tried %d times, and its error shows no secret',
  async (status, code, headers, times, remedy) => {
    const credentials = { ...CREDENTIALS, sessionToken: 'a-session-token' };
    const { gateway, store } = await start({ credentials });
    gateway.fault = (_, response) => refuse(response, status, code, headers);
    const error = await failure(store.get(key('a')));
    expect(error).toMatchObject({ code: 'HTTP_STATUS', status, message: expect.stringContaining(remedy) });
    expect(gateway.requests.map(({ headers }) => headers['x-amz-security-token'])).toEqual(
      Array(times).fill('a-session-token'),
    );
    expect(inspect([error, store], { depth: null, showHidden: true })).not.toMatch(
      /S3RVER|secret\+|session-token|Signature=/,
    );
  },
);

test('a wrong secret is named as such', async () => {
  const { store } = await start({ credentials: { ...CREDENTIALS, secretAccessKey: 'wrong' } });
  expect((await failure(store.get(key('a')))).message).toContain('check the secret key');
});

test("a clock that is off is corrected by S3's", async () => {
  const { gateway, store } = await start();
  const date = 'Fri, 01 Jan 2100 12:00:00 GMT';
  gateway.fault = ({ headers }, response) =>
    !headers['x-amz-date'].startsWith('21000101') && refuse(response, 403, 'RequestTimeTooSkewed', { date });
  await store.set(key('a'), bytes(1));
  expect([await has(store, key('a')), gateway.methods()]).toEqual([[true], ['PUT', 'PUT', 'GET']]);
});

test('a function gives the credentials of each request, and its faults show nothing', async () => {
  let give = () => ({ ...CREDENTIALS, sessionToken: 'first' });
  const { gateway, store } = await start({ credentials: async () => give() });
  await store.get(key('a'));
  give = () => ({ ...CREDENTIALS, sessionToken: 'second' });
  await store.get(key('a'));
  expect(gateway.requests.map(({ headers }) => headers['x-amz-security-token'])).toEqual(['first', 'second']);
  for (give of [() => Promise.reject(new Error('hunter2')), () => ({ accessKeyId: 'hunter2' })]) {
    const error = await failure(store.get(key('a')));
    expect([error.code, inspect(error)]).toEqual(['NETWORK', expect.not.stringContaining('hunter2')]);
  }
  const hanging = s3StoreOn(gateway, { credentials: () => new Promise(() => {}), timeoutMs: 50 });
  expect(await failure(hanging.get(key('a')))).toMatchObject({ code: 'TIMEOUT' });
});

test('a silent S3 is left alone until it answers again', async () => {
  const { gateway, changes, store } = await start({ timeoutMs: 300 });
  gateway.fault = () => true;
  const errors = await Promise.all(['a', 'b', 'c'].map((source) => failure(store.get(key(source)))));
  expect(errors.map(({ code }) => code)).toEqual(['TIMEOUT', 'TIMEOUT', 'TIMEOUT']);
  for (const call of [store.get(key('a')), store.set(key('a'), bytes(1)), store.keys('a')].map(failure))
    expect((await call).message).toContain('S3 is not available');
  expect(gateway.requests).toHaveLength(3);
  gateway.fault = undefined;
  await until(() => works(store));
  expect(changes).toEqual(['S3 gave no answer in 300 ms', undefined]);
});

test('a full bucket is still read and cleared', async () => {
  const { gateway, changes, store } = await start();
  await store.set(key('a'), bytes(1));
  gateway.fault = ({ method }, response) => method === 'PUT' && refuse(response, 507, 'XMinioStorageFull');
  for (let i = 0; i < 10; i++) await failure(store.set(key('b'), bytes(1)));
  expect(gateway.requests.length).toBeLessThan(8);
  expect([await has(store, key('a')), changes]).toEqual([[true], ['S3 answered 507 XMinioStorageFull']]);
  await store.clear({});
  expect(await has(store, key('a'))).toEqual([false]);
});

test('an idle store does not keep a process alive, and a busy one does', async () => {
  const gateway = await startGateway(s3);
  const script = `import { S3Store } from '@imageloader/server/s3';
    console.log(await new S3Store({ bucket: 'cache', timeoutMs: 20000 }).keys('a'));
    setImmediate(() => console.log(process.getActiveResourcesInfo().filter((name) => /TCP|Timeout/.test(name))));`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], {
    cwd: new URL('..', import.meta.url),
    env: { ...process.env, ...gateway.env },
  });
  const [output, [status]] = await Promise.all([child.stdout.toArray(), once(child, 'exit')]);
  expect([status, output.join('')]).toEqual([0, '[]\n[]\n']);
});
