import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { startOrigin } from '../../../test-support/origin.js';
import { allowing, get, queryFor, startEndpoint } from './support/http.js';
import { BLUE, blue, colorOf, folderWith, RED, red } from './support/pictures.js';

const redirect = (response, location) => response.writeHead(307, { location }) && '';
const urlsOf = ({ requests }) => requests.map(({ url }) => url);

test('a file under the root comes first, and any other path is asked of the upstream', async () => {
  const app = await startOrigin(({ url }, response) =>
    url === '/none' ? response.writeHead(404) && '' : blue,
  );
  const root = folderWith({ 'a.png': red, 'folder/b.png': red });
  const { ask } = await startEndpoint({ root, upstream: app.base });
  expect(await colorOf(ask('/a.png?v=2'))).toEqual(RED);
  const paths = [
    '/docs/_next/static/media/a%20b.1f2e.png',
    '/api/avatar?id=1',
    '/api/avatar?id=2',
    '/folder',
  ];
  for (const path of [...paths, ...paths]) expect(await colorOf(ask(path, 'w=16&q=75'))).toEqual(BLUE);
  expect(urlsOf(app)).toEqual(paths);
  expect((await ask('/none')).status).toBe(404);
});

test('a file that appears under the root replaces the upstream at once', async () => {
  const app = await startOrigin(() => blue);
  const root = folderWith({});
  const { ask } = await startEndpoint({ root, upstream: new URL(app.base) });
  expect(await colorOf(ask('/a.png'))).toEqual(BLUE);
  writeFileSync(join(root, 'a.png'), red);
  expect(await colorOf(ask('/a.png'))).toEqual(RED);
});

test('evict() takes a path of the upstream', async () => {
  const app = await startOrigin((_, __, earlier) => (earlier ? blue : red));
  const { ask, handler } = await startEndpoint({ upstream: app.base.replace('127.0.0.1', 'localhost') });
  expect(await colorOf(ask('/api/avatar?id=1'))).toEqual(RED);
  await handler.evict('/api/avatar?id=1');
  expect(await colorOf(ask('/api/avatar?id=1'))).toEqual(BLUE);
});

test("the client's headers neither choose the upstream nor reach it, and its cookies stay behind", async () => {
  const other = await startOrigin(() => red);
  const app = await startOrigin((_, response) => response.setHeader('set-cookie', 'session=1') && blue);
  const { ask } = await startEndpoint({ upstream: app.base });
  const { host } = new URL(other.base);
  const theirs = { host, 'x-forwarded-host': host, cookie: 'user=client', authorization: 'client' };
  expect((await ask('/a.png', '', theirs)).headers['set-cookie']).toBeUndefined();
  await ask('/b.png');
  expect(String(app.requests.map(({ rawHeaders }) => rawHeaders))).not.toMatch(/client|session/);
  expect([app.requests.length, other.requests.length]).toEqual([2, 0]);
});

test('no path can name another host, and the upstream is not open as a URL', async () => {
  const other = await startOrigin(() => red);
  const app = await startOrigin(() => blue);
  const { ask } = await startEndpoint({ upstream: app.base });
  const { host } = new URL(other.base);
  for (const start of ['//', '/\\', '/\t/', '/\n/', '/.//', '/%2f', '/%5C', '/a\\', '@', '\\\\'])
    expect([start, (await ask(`${start}${host}/a.png`)).status]).toEqual([start, 400]);
  for (const source of ['/a/../b.png', '/%2e%2e/b.png', app.url()])
    expect((await ask(source)).status).toBe(403);
  expect([app.requests, other.requests]).toEqual([[], []]);
});

test('the upstream may redirect within itself or to an allowed origin, and nothing may redirect to it', async () => {
  const refused = await startOrigin(() => red);
  const cdn = await startOrigin(({ url }, response) =>
    url === '/back' ? redirect(response, app.url()) : red,
  );
  const moves = { '/in': '/a.png', '/cdn': cdn.url(), '/out': refused.url(), '/round': cdn.url('/back') };
  const app = await startOrigin(({ url }, response) => (moves[url] ? redirect(response, moves[url]) : blue));
  const { ask } = await startEndpoint({ upstream: app.base, ...allowing(cdn) });
  expect([await colorOf(ask('/in')), await colorOf(ask('/cdn'))]).toEqual([BLUE, RED]);
  for (const source of ['/out', '/round', cdn.url('/back')]) expect((await ask(source)).status).toBe(403);
  expect([urlsOf(app), refused.requests]).toEqual([['/in', '/a.png', '/cdn', '/out', '/round'], []]);
  const publicOnly = await startEndpoint({ upstream: app.base, allowedOrigins: [cdn.base] });
  expect((await publicOnly.ask('/cdn')).status).toBe(403);
});

test('a path that leads back into the endpoint is refused after one round', async () => {
  const app = await startOrigin((request, response) =>
    request.url === '/again'
      ? redirect(response, `/docs/img${queryFor('/again')}`)
      : handler.node(request, response),
  );
  const { handler } = await startEndpoint({ root: folderWith({ 'a.png': red }), upstream: app.base });
  const ask = (source) => get(app.url(`/docs/img${queryFor(source)}`));
  await ask('/a.png');
  for (const source of [`/docs/img${queryFor('/a.png')}`, '/again', '/docs/_next/image?url=/a.png']) {
    const reply = await ask(source);
    expect([reply.status, reply.json().message]).toEqual([400, expect.stringContaining('leads back')]);
  }
  expect(app.requests).toHaveLength(1 + 2 + 3 + 1);
});
