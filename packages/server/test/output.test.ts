import { ImageLoader } from '@imageloader/core';
import { createImageHandler } from '@imageloader/server';
import { createUrlBuilder, RemoteLoader } from '@imageloader/server/client';
import { afterEach, expect, test } from '@jest/globals';
import sharp from 'sharp';
import { tempFolder } from '../../../test-support/folders.js';
import { photo } from '../../codecs/test/output/pictures.js';
import { get, startEndpoint } from './support/http.js';
import { folderWith } from './support/pictures.js';

const source = await photo(240, 160)
  .withExif({
    IFD0: { Copyright: 'Acme' },
    IFD3: {
      GPSLatitudeRef: 'N',
      GPSLatitude: '51/1 30/1 0/1',
      GPSLongitudeRef: 'W',
      GPSLongitude: '3/1 0/1 0/1',
    },
  })
  .jpeg({ quality: 95 })
  .toBuffer();
const root = folderWith({ 'a.jpg': source });

const loaders = [];
afterEach(() => Promise.all(loaders.splice(0).map((loader) => loader.dispose())));
function create(engine) {
  loaders.push(ImageLoader.create({ engine, cacheDir: tempFolder() }));
  return loaders.at(-1);
}

test("the URL builder's encoder options, bytes and placeholder are served", async () => {
  const endpoint = await startEndpoint({ root });
  const { url } = createUrlBuilder({ endpoint: endpoint.url('/img') });
  const { body } = await get(
    url('/a.jpg', { format: 'jpeg', progressive: true, chroma: '4:4:4', bytes: 3000 }),
  );
  expect(body.length).toBeLessThanOrEqual(3000);
  expect(await sharp(body).metadata()).toMatchObject({ isProgressive: true, chromaSubsampling: '4:4:4' });

  const reply = await get(url('/a.jpg', { width: 120, placeholder: true }));
  expect(reply.headers['content-type']).toBe('application/json');
  expect(reply.json()).toEqual(await create('sharp').with().bytes(source).override(120).toPlaceholder());
});

test.each([
  ['lossless=1', 400, 'lossless: it needs a format'],
  ['format=jpeg&palette=1', 400, 'an option of jpeg'],
  ['format=webp&effort=9', 400, 'effort (fast, balanced, smallest)'],
  ['bytes=lots', 400, 'bytes: expected a number'],
  ['bytes=0', 400, 'bytes: expected a number of bytes of 1 or more'],
  ['bytes=20', 422, 'LIMIT_EXCEEDED'],
  ['placeholder=1&info=1', 400, 'not both'],
  ['keepMetadata=all', 400, 'is not a parameter'],
])('%s is answered %i', async (query, status, words) => {
  const reply = await (await startEndpoint({ root })).ask('/a.jpg', query);
  expect([reply.status, String(reply.body)]).toEqual([status, expect.stringContaining(words)]);
});

test("a preset's placeholder can be had under onlyPresets, and another budget cannot", async () => {
  const { ask } = await startEndpoint({ root, presets: { thumb: 'w=60&bytes=900' }, onlyPresets: true });
  expect((await ask('/a.jpg', 'preset=thumb&placeholder=1')).json()).toMatchObject({ width: 60, height: 40 });
  expect((await ask('/a.jpg', 'preset=thumb&bytes=901')).status).toBe(400);
});

test.each([
  [undefined, {}],
  ['copyright', { copyright: 'Acme' }],
  ['all', { copyright: 'Acme', gps: { latitude: 51.5, longitude: -3 } }],
])('the keepMetadata option %s gives %j', async (keepMetadata, fields) => {
  const { body } = await (await startEndpoint({ root, keepMetadata })).ask('/a.jpg', 'w=60', {
    accept: 'image/webp',
  });
  expect(await create('sharp').with().bytes(body).metadata()).toEqual(fields);
});

test('a wrong keepMetadata option fails at the start', () => {
  expect(() => createImageHandler({ root, keepMetadata: true })).toThrow(
    "keepMetadata as 'copyright' or 'all'",
  );
});

test('RemoteLoader sends encoder options, budgets and placeholders, and refuses keepMetadata()', async () => {
  const endpoint = await startEndpoint({ root });
  const loader = create(new RemoteLoader({ endpoint: endpoint.url('/img') }));
  const request = () => loader.with().url(endpoint.url('/a.jpg'));
  const { data, width } = await request().format('png', { palette: true }).maxFileSize(5000).toBuffer();
  expect(data.length).toBeLessThanOrEqual(5000);
  expect(await sharp(data).metadata()).toMatchObject({ isPalette: true, width });
  expect(await request().override(120).toPlaceholder()).toEqual(
    await create('sharp').with().bytes(source).override(120).toPlaceholder(),
  );
  await expect(request().keepMetadata('all').toBuffer()).rejects.toMatchObject({ code: 'INVALID_REQUEST' });
});
