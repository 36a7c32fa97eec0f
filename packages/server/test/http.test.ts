import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { ImageLoader } from '@imageloader/core';
import { createImageHandler } from '@imageloader/server';
import { expect, test } from '@jest/globals';
import express from 'express';
import { Hono } from 'hono';
import { tempFolder } from '../../../test-support/folders.js';
import { startOrigin } from '../../../test-support/origin.js';
import { failure, gate, sleep, until } from '../../../test-support/waiting.js';
import { allowing, get, startEndpoint } from './support/http.js';
import { animation, blue, colorOf, folderWith, ramp, read, red, solid } from './support/pictures.js';

const root = folderWith({
  'a.jpg': await ramp(200, 100, 'jpeg'),
  'a.webp': await ramp(200, 100, 'webp'),
  'a.avif': await ramp(64, 32, 'avif'),
  'moving.webp': await animation('webp'),
  'moving.gif': await animation('gif'),
});
const CHROME = 'image/avif,image/webp,image/apng,image/svg+xml,image/*,*/*;q=0.8';

test('the Fetch handler answers under any path', async () => {
  const { fetch } = (await startEndpoint({ root })).handler;
  const url = 'https://app.example/_next/image?url=%2Fa.jpg&w=64&q=75';
  const response = await fetch(new Request(url, { headers: { accept: CHROME } }));
  expect(await read(Buffer.from(await response.arrayBuffer()))).toMatchObject({ format: 'webp', width: 64 });
  const headers = { accept: CHROME, 'if-none-match': response.headers.get('etag') };
  expect((await fetch(new Request(url, { headers }))).status).toBe(304);
  expect((await fetch(new Request(url, { method: 'HEAD' }))).body).toBeNull();
  expect((await fetch(new Request('https://app.example/'))).status).toBe(400);
});

test("it mounts under Express, and keeps the app's own Vary", async () => {
  const { handler } = await startEndpoint({ root });
  const app = express()
    .use((_, response, next) => response.vary('Origin') && next())
    .use('/img', handler.node)
    .get('/_next/image', handler.node);
  const server = await startOrigin(app);
  for (const path of ['/img', '/img/deep/', '/_next/image']) {
    const reply = await get(server.url(`${path}?url=%2Fa.jpg&w=32&q=75`));
    expect([(await reply.picture()).width, reply.headers.vary]).toEqual([32, 'Origin, Accept']);
  }
});

test("it mounts under Hono as the manual shows, and Hono's context alone gets the remedy", async () => {
  const { handler: images } = await startEndpoint({ root });
  const app = new Hono()
    .get('/img', (c) => images.fetch(c.req.raw))
    .get('/wrong', images.fetch)
    .onError((error, c) => c.text(error.message, 500));
  const server = await startOrigin(getRequestListener(app.fetch));
  const url = server.url('/img?url=%2Fa.jpg&w=32');
  const reply = await get(url);
  expect((await reply.picture()).width).toBe(32);
  expect((await get(url, { 'if-none-match': reply.headers.etag })).status).toBe(304);
  expect(String((await get(server.url('/wrong'))).body)).toContain('(c) => images.fetch(c.req.raw)');
});

test.each([
  ['/a.jpg', CHROME, false, 'webp', 1],
  ['/a.jpg', CHROME, true, 'avif', 1],
  ['/a.jpg', 'image/*,*/*', true, 'jpeg', 1],
  ['/a.jpg', 'image/webp;q=0, image/png', false, 'jpeg', 1],
  ['/a.webp', '*/*', false, 'jpeg', 1],
  ['/a.avif', 'image/avif', false, 'jpeg', 1],
  ['/moving.webp', '*/*', false, 'gif', 3],
  ['/moving.gif', CHROME, true, 'webp', 3],
])('%s for "%s", with avif %s, is %s', async (source, accept, avif, format, frames) => {
  const reply = await (await startEndpoint({ root, avif })).ask(source, 'w=32', { accept });
  expect(await reply.picture()).toMatchObject({ format, frames });
  expect(reply.headers).toMatchObject({ 'content-type': `image/${format}`, vary: 'Accept' });
});

test('a matching ETag gets 304, and HEAD gets the headers alone', async () => {
  const { ask } = await startEndpoint({ root, maxAge: 60 });
  const { headers, body } = await ask('/a.jpg', 'w=32');
  const { etag } = headers;
  for (const given of [etag, `W/${etag}`, `"other", ${etag}`, '*']) {
    expect(await ask('/a.jpg', 'w=32', { 'if-none-match': given })).toMatchObject({
      status: 304,
      headers: { etag, vary: 'Accept', 'cache-control': 'public, max-age=60' },
    });
  }
  expect((await ask('/a.jpg', 'w=33', { 'if-none-match': etag })).status).toBe(200);
  const head = await ask('/a.jpg', 'w=32', {}, { method: 'HEAD' });
  expect([head.headers['content-length'], head.headers.etag]).toEqual([String(body.length), etag]);
  expect(await ask('/a.jpg', '', {}, { method: 'POST' })).toMatchObject({
    status: 405,
    headers: { allow: 'GET, HEAD, OPTIONS' },
  });
});

test('a file that changes or goes is noticed by the next request', async () => {
  const folder = folderWith({ 'a.png': red });
  const { ask } = await startEndpoint({ root: folder });
  await ask('/a.png');
  expect(await colorOf(ask('/a.png'))).toEqual([255, 0, 0, 255]);
  writeFileSync(join(folder, 'a.png'), blue);
  expect(await colorOf(ask('/a.png'))).toEqual([0, 0, 255, 255]);
  rmSync(join(folder, 'a.png'));
  expect((await ask('/a.png')).status).toBe(404);
});

test('a popular file that changes is noticed a moment later', async () => {
  const folder = folderWith({ 'a.png': red });
  const { ask } = await startEndpoint({ root: folder });
  for (let i = 0; i < 150; i++) await ask('/a.png');
  writeFileSync(join(folder, 'a.png'), blue);
  await sleep(20);
  expect(await colorOf(ask('/a.png'))).toEqual([0, 0, 255, 255]);
});

test('a remote picture is asked for again once it has expired', async () => {
  const origin = await startOrigin(
    (_, response, earlier) => response.setHeader('cache-control', 'max-age=1') && (earlier ? blue : red),
  );
  const { ask } = await startEndpoint(allowing(origin));
  await ask(origin.url());
  await sleep(1100);
  expect(await colorOf(ask(origin.url()))).toEqual([0, 0, 255, 255]);
});

test('an expired source is confirmed with a 304, and not rendered again', async () => {
  const origin = await startOrigin(express().use(express.static(root, { maxAge: 0 })));
  const { ask, handler, metric } = await startEndpoint(allowing(origin));
  const statuses = [];
  handler.on('fetch', ({ status }) => statuses.push(status));
  await ask(origin.url('/a.jpg'));
  await ask(origin.url('/a.jpg'));
  expect([statuses, metric('renders_total')]).toEqual([[200, 304], 1]);
});

test('evict() reaches every tier, and a reply in the making is not kept', async () => {
  const held = gate();
  const origin = await startOrigin((_, __, earlier) => [red, held.then(() => red)][earlier] ?? blue);
  const { ask, handler } = await startEndpoint(allowing(origin));
  await ask(origin.url());
  await handler.evict(origin.url());
  const early = ask(origin.url());
  await until(() => origin.requests.length === 2);
  await handler.evict(origin.url());
  expect(await colorOf(ask(origin.url()))).toEqual([0, 0, 255, 255]);
  held.open();
  await early;
  expect(await colorOf(ask(origin.url()))).toEqual([0, 0, 255, 255]);
});

test('evict() takes the path of a file, and clear() takes all', async () => {
  const { ask, handler, metric } = await startEndpoint({ root });
  const both = () => Promise.all([ask('/a.jpg', 'w=8'), ask('/a.webp', 'w=8')]);
  await both();
  await handler.evict('/a.jpg');
  await both();
  expect(metric('renders_total')).toBe(3);
  await handler.clear();
  await both();
  expect(metric('renders_total')).toBe(5);
});

test.each(['a.jpg', '/', '/../a.jpg', '//cdn.example/a.jpg', undefined])(
  'evict(%j) names no source, and says so',
  async (url) => {
    expect(await failure((await startEndpoint({ root })).handler.evict(url))).toMatchObject({
      name: 'ImageLoadError',
      code: 'INVALID_REQUEST',
      message: expect.stringContaining('a path under the root that starts with /'),
    });
  },
);

test('after dispose() a request gets 503, and starts no engine', async () => {
  const { ask, handler } = await startEndpoint({ root });
  await ask('/a.jpg', 'w=8');
  await handler.dispose();
  const started = [];
  handler.on('start', (event) => started.push(event));
  for (const rest of ['w=8', 'w=9']) expect((await ask('/a.jpg', rest)).status).toBe(503);
  expect(started).toEqual([]);
});

test.each([
  [404, '', 404, 'HTTP_STATUS'],
  [403, '', 502, 'HTTP_STATUS'],
  [200, '<html>Log in</html>', 415, 'UNSUPPORTED_FORMAT'],
  [200, red.subarray(0, 60), 422, 'CORRUPT_IMAGE'],
])(
  "an origin's failure (%#) has a status and a code, and is not cacheable",
  async (given, body, status, code) => {
    const origin = await startOrigin((_, response) => response.writeHead(given) && body);
    const reply = await (await startEndpoint(allowing(origin))).ask(origin.url());
    expect([reply.status, reply.json().code, reply.headers['cache-control']]).toEqual([
      status,
      code,
      'no-store',
    ]);
  },
);

test('cors lets one origin read pictures and errors', async () => {
  const { ask } = await startEndpoint({ root, cors: 'https://app.example' });
  for (const reply of [ask('/a.jpg'), ask('/none.jpg'), ask('/a.jpg', '', {}, { method: 'OPTIONS' })])
    expect((await reply).headers['access-control-allow-origin']).toBe('https://app.example');
  const closed = await (await startEndpoint({ root })).ask('/a.jpg');
  expect(closed.headers['access-control-allow-origin']).toBeUndefined();
});

test.each(['jimp', 'canvas'])('it works on %s', async (engine) => {
  const reply = await (await startEndpoint({ root, loader: { engine } })).ask('/a.jpg', 'w=50', {
    accept: CHROME,
  });
  expect(await reply.picture()).toMatchObject({ format: 'webp', width: 50, height: 25 });
});

test('it works on an ILoader written from nothing', async () => {
  const engine = {
    name: 'plain',
    async request({ width, format = 'webp' }, consumer) {
      consumer.onNewResult(
        { width, height: 9, format, frames: 1, data: await solid('red', width, 9, format) },
        1,
      );
    },
  };
  const { ask } = await startEndpoint({ root, loader: { engine } });
  expect(await (await ask('/a.jpg', 'w=20')).picture()).toMatchObject({ format: 'png', width: 20 });
});

test.each([
  [{}, 'give a root or allowedOrigins'],
  [{ root: join(tempFolder(), 'none') }, 'root as a folder that exists'],
  [{ allowedOrigins: ['*'] }, 'allowedOrigins like cdn.example.com'],
  [{ root, allowedAddresses: ['localhost'] }, 'allowedAddresses like 10.0.0.5'],
  [{ upstream: 'localhost:3000' }, 'upstream as an origin like'],
  [{ upstream: 'http://localhost:3000/docs' }, 'with no path or basePath'],
  [{ root, secret: '' }, 'a secret of at least 16 characters'],
  [{ root, secret: [] }, 'a secret of at least 16 characters'],
  [{ root, maxPending: 0 }, 'maxPending as a whole number of 1 or more'],
  [{ root, cors: 'app.example' }, 'cors as'],
  [{ root, secrets: 'x' }, 'an option (root,'],
  [{ root, maxAge: Number.NaN }, 'got NaN'],
  [{ root, loader: 'sharp' }, 'loader as options like { engine }'],
  [{ root, loader: ImageLoader }, 'loader as options like { engine }'],
  [{ root, loader: { headers: 'Bearer word' } }, /headers as an object, got "string"/],
  [{ allowedOrigins: ['https://user:word@cdn.example/?key'] }, 'got "https://cdn.example/?…"'],
  [{ allowedOrigins: ['user:word@cdn.example'] }, 'got "cdn.example"'],
])('wrong options (%#) are refused at once', (options, message) => {
  expect(() => createImageHandler(options)).toThrow(message);
});
