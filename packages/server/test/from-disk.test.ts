import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { tempFolder } from '../../../test-support/folders.js';
import { startOrigin } from '../../../test-support/origin.js';
import { allowing, startEndpoint } from './support/http.js';
import { BLUE, blue, colorOf, folderWith, RED, red } from './support/pictures.js';

/** An endpoint with no memory cache, which has been asked for its picture often enough to know where that is. */
async function warmed() {
  const [root, cacheDir] = [folderWith({ 'a.png': red }), tempFolder()];
  const options = { root, loader: { cacheDir, memoryCacheSizeInM: 0 } };
  const endpoint = await startEndpoint(options);
  const ask = (headers = {}) => endpoint.ask('/a.png', 'w=32&h=24', headers);
  const first = await ask();
  await ask();
  const [name] = readdirSync(cacheDir, { recursive: true }).filter((path) => path.endsWith('.ilc'));
  return { ...endpoint, ask, first, root, options, entry: join(cacheDir, name) };
}

test('with the memory cache off, a repeated reply is read from disk without a load', async () => {
  const { ask, first, handler, metric } = await warmed();
  const loads = [];
  handler.on('success', (event) => loads.push(event));
  const again = await ask();
  expect([again.body, again.headers.etag, loads]).toEqual([first.body, first.headers.etag, []]);
  expect((await ask({ 'if-none-match': first.headers.etag })).status).toBe(304);
  expect(['memory', 'result'].map((tier) => metric(`cache_hits_total{tier="${tier}"}`))).toEqual([0, 3]);
  expect(metric('cache_bytes{cache="memory"}')).toBe(0);
});

test.each([
  ['deleted', ({ entry }) => rmSync(entry)],
  ['cut short', ({ entry }) => writeFileSync(entry, readFileSync(entry).subarray(0, -9))],
  [
    'overwritten in part',
    ({ entry }) => writeFileSync(entry, readFileSync(entry).fill(7, statSync(entry).size - 20)),
  ],
  ['evicted', ({ handler }) => handler.evict('/a.png')],
  [
    'evicted by another endpoint',
    async ({ options }) => (await startEndpoint(options)).handler.evict('/a.png'),
  ],
])('an entry that is %s is made again', async (_, spoil) => {
  const endpoint = await warmed();
  await spoil(endpoint);
  expect((await endpoint.ask()).body).toEqual(endpoint.first.body);
  expect(endpoint.metric('renders_total')).toBe(2);
});

test('an entry that another process has written anew gets an ETag of its own', async () => {
  const { ask, first, entry } = await warmed();
  const file = readFileSync(entry);
  file[file.length - 1] ^= 1;
  file.writeUInt32LE(crc32(file.subarray(8), crc32(entry.replace(/.*[/\\]/, ''))), 4);
  writeFileSync(entry, file);
  const { body, headers } = await ask();
  expect(body.at(-1)).toBe(file.at(-1));
  expect(headers.etag).not.toBe(first.headers.etag);
});

test('a file that changes is noticed at once', async () => {
  const { ask, root } = await warmed();
  writeFileSync(join(root, 'a.png'), blue);
  expect(await colorOf(ask())).toEqual(BLUE);
});

test('each user gets their own picture from disk, until authorize refuses or the scope is cleared', async () => {
  const pictures = { ann: red, bob: blue };
  const origin = await startOrigin((request, response) =>
    response
      .writeHead(200, { 'cache-control': 'private, max-age=600' })
      .end(pictures[request.headers.cookie]),
  );
  const users = new Set(['ann', 'bob']);
  const { ask, handler } = await startEndpoint({
    ...allowing(origin),
    loader: { memoryCacheSizeInM: 0 },
    authorize({ headers }) {
      const cookie = headers.get('cookie');
      return users.has(cookie) && { scope: cookie, headers: { cookie } };
    },
  });
  const as = (cookie) => ask(origin.url('/me.png'), 'w=32', { cookie });
  for (let round = 0; round < 4; round++)
    expect([await colorOf(as('ann')), await colorOf(as('bob'))]).toEqual([RED, BLUE]);
  users.delete('bob');
  expect((await as('bob')).status).toBe(403);
  pictures.ann = blue;
  await handler.clearScope('ann');
  expect(await colorOf(as('ann'))).toEqual(BLUE);
});
