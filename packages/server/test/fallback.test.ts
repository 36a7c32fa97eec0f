import { ImageLoader } from '@imageloader/core';
import { RemoteLoader } from '@imageloader/server/client';
import { expect, test } from '@jest/globals';
import { startOrigin } from '../../../test-support/origin.js';
import { failure } from '../../../test-support/waiting.js';
import { allowing, startEndpoint } from './support/http.js';
import { BLUE, blue, colorOf, folderWith, RED, red } from './support/pictures.js';

const root = folderWith({ 'missing.png': blue, 'cut.png': red.subarray(0, 60), 'notes.txt': 'text' });
const fallback = '/missing.png';

test("a source that fails gets the fallback, sized as asked, under the failure's status", async () => {
  const origin = await startOrigin(({ url }, response) => response.writeHead(Number(url.slice(1))) && '');
  const { ask, metric } = await startEndpoint({
    root,
    fallback,
    ...allowing(origin),
    loader: { retries: 0 },
  });
  const statuses = {
    '/none.png': 404,
    '/notes.txt': 415,
    '/cut.png': 422,
    [origin.url('/410')]: 404,
    [origin.url('/500')]: 502,
  };
  for (const [source, status] of Object.entries(statuses)) {
    const reply = await ask(source, 'w=20&h=30&scale=centerCrop&format=png', { 'if-none-match': '*' });
    expect([reply.status, await colorOf(reply)]).toEqual([status, BLUE]);
    expect(await reply.picture()).toMatchObject({ width: 20, height: 30 });
    expect(reply.headers).toMatchObject({ 'cache-control': 'no-store', 'content-type': 'image/png' });
    expect(reply.headers.etag).toBeUndefined();
  }
  expect([
    metric('fallbacks_total'),
    metric('renders_total'),
    metric('errors_total{code="HTTP_STATUS"}'),
  ]).toEqual([5, 1, 2]);
  const other = await ask('/none.png', 'w=32', { accept: 'image/webp' });
  expect(await other.picture()).toMatchObject({ width: 32, format: 'webp' });
});

test('the picture is back as soon as its source is', async () => {
  const app = await startOrigin((_, response, earlier) => (earlier ? red : response.writeHead(403) && ''));
  const { ask } = await startEndpoint({
    root,
    fallback,
    upstream: app.base,
    authorize: () => ({ scope: 'ann' }),
  });
  expect([await colorOf(ask('/avatar')), await colorOf(ask('/avatar'))]).toEqual([BLUE, RED]);
});

test('a refusal, a request for info and a fallback that fails itself are answered in JSON', async () => {
  const { ask } = await startEndpoint({
    root,
    fallback,
    authorize: ({ source }) => source !== '/secret.png',
  });
  const broken = await startEndpoint({ root, fallback: 'cut.png' });
  const replies = [
    ask('/none.png', 'w=wide'),
    ask('/../a.png'),
    ask('/secret.png'),
    ask('/none.png', 'info=1'),
    broken.ask('/none.png'),
  ];
  expect((await Promise.all(replies)).map((reply) => reply.json().code)).toEqual([
    'INVALID_REQUEST',
    'FORBIDDEN_SOURCE',
    'FORBIDDEN_SOURCE',
    'NOT_FOUND',
    'NOT_FOUND',
  ]);
});

test("RemoteLoader reports the failure's own code, not the fallback", async () => {
  const { base, url } = await startEndpoint({ root, fallback });
  const loader = ImageLoader.create({ engine: new RemoteLoader({ endpoint: base }), cacheSizeInM: 0 });
  expect((await failure(loader.with().url(url('/cut.png')).toBuffer())).code).toBe('CORRUPT_IMAGE');
  await loader.dispose();
});
