import { cpSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { createLoader, tempFolder } from '../support.js';
import { clockAt, describeResult, newWork, requests, WRITTEN_AT } from './requests.mjs';

const stored = new URL('v1/', import.meta.url);
const results = JSON.parse(readFileSync(new URL('results.json', stored), 'utf8'));

function reopen(secondsLater) {
  const cacheDir = tempFolder();
  cpSync(stored, cacheDir, { recursive: true });
  const asked = [];
  const fetch = async (_, { headers }) => {
    asked.push(headers['if-none-match']);
    return new Response(null, { status: 304 });
  };
  return {
    asked,
    loader: createLoader({ cacheDir, fetch, modules: [clockAt(WRITTEN_AT + secondsLater * 1000)] }),
  };
}

test.each(Object.keys(results))(
  'the %s entry of a version 1 cache is served whole, with no fetch or render',
  async (name) => {
    const { loader, asked } = reopen(60);
    const result = await requests[name](loader.with());
    expect(describeResult(result)).toEqual(results[name]);
    expect([result.dataSource, loader.stats().renders, asked]).toEqual(['disk', 0, []]);
  },
);

test("a version 1 cache's sources and frames serve new work, its validators still hold, and it can be evicted from", async () => {
  const { loader, asked } = reopen(7200);
  expect(await newWork.fromFrames(loader.with())).toMatchObject({ frames: 2, dataSource: 'disk' });
  expect(loader.stats().decodes).toBe(0);
  expect(await newWork.fromSource(loader.with())).toMatchObject({ width: 5, dataSource: 'disk' });
  expect([asked, await loader.isCached('photo 7')]).toEqual([['"1"', '"1"'], true]);
  await loader.evict('photo 7');
  expect(await loader.isCached('photo 7')).toBe(false);
});
