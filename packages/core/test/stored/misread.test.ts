import { cpSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import sharp from 'sharp';
import { createLoader, tempFolder } from '../support.js';
import { requests, serve } from './misread-requests.mjs';
import { clockAt, WRITTEN_AT } from './requests.mjs';

const [GREEN, BLANK] = ['0,255,0', '0,0,0'];

/** Gives a function that makes one request in a new loader, some hours after version 1.0 wrote the cache. */
function upgradedCache() {
  const cacheDir = tempFolder();
  cpSync(new URL('v1-misread/', import.meta.url), cacheDir, { recursive: true });
  return async (name, hours, fetch = serve) => {
    const loader = createLoader({
      cacheDir,
      fetch,
      retries: 0,
      modules: [clockAt(WRITTEN_AT + hours * 3600_000)],
    });
    let fetches = 0;
    loader.on('fetch', () => fetches++);
    const { data, width, height } = await requests[name](loader.with());
    const color = (await sharp(data).raw().toBuffer()).subarray(0, 3).join();
    const { renders, disk } = loader.stats();
    return { color, size: [width, height], renders, fetches, sourceReads: disk.sources.hits };
  };
}

test.each(['drawing', 'drawingInBytes'])(
  'a %s that version 1.0 stored blank is drawn again, once',
  async (name) => {
    const load = upgradedCache();
    expect(await load(name, 1)).toMatchObject({ color: GREEN, renders: 1, fetches: 0 });
    expect(await load(name, 2)).toMatchObject({ color: GREEN, renders: 0, sourceReads: 0 });
  },
);

test('a right result of version 1.0 is served, and its source is read only the first time', async () => {
  const load = upgradedCache();
  expect(await load('turned', 1)).toMatchObject({ size: [1, 2], renders: 0, fetches: 0, sourceReads: 1 });
  expect(await load('turned', 2)).toMatchObject({ size: [1, 2], renders: 0, fetches: 0, sourceReads: 0 });
});

test('a picture that version 1.0 turned by mistake is made again', async () => {
  expect(await upgradedCache()('turnedTooLate', 1)).toMatchObject({ size: [2, 1], renders: 1, fetches: 0 });
});

test('a result whose source is not cached is served for a day, and then checked with one download', async () => {
  const load = upgradedCache();
  for (const name of ['drawingWithNoSource', 'turnedWithNoSource'])
    expect(await load(name, 1)).toMatchObject({ renders: 0, fetches: 0 });
  expect(await load('drawingWithNoSource', 24)).toMatchObject({ color: BLANK, fetches: 0 });
  expect(await load('drawingWithNoSource', 26)).toMatchObject({ color: GREEN, renders: 1 });
  expect(await load('turnedWithNoSource', 26)).toMatchObject({ renders: 0, fetches: 1 });
  expect(await load('turnedWithNoSource', 100)).toMatchObject({ renders: 0, fetches: 0 });
});

test('a result is still served when its source cannot be had for the check', async () => {
  const load = upgradedCache();
  await load('turnedWithNoSource', 1);
  const offline = () => Promise.reject(new TypeError('fetch failed'));
  expect(await load('turnedWithNoSource', 26, offline)).toMatchObject({ size: [1, 2], renders: 0 });
});
