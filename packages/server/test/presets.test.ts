import { createImageHandler, createSigner } from '@imageloader/server';
import { createUrlBuilder } from '@imageloader/server/client';
import { expect, test } from '@jest/globals';
import { QUERY_NAMES } from '../src/protocol/parameters.js';
import { get, startEndpoint } from './support/http.js';
import { folderWith, ramp } from './support/pictures.js';

const root = folderWith({ 'a.png': await ramp(200, 100) });
const presets = { thumb: 'w=40&h=40&scale=centerCrop&q=60', whole: '' };
const sizeOf = async (reply) => {
  const { width, height } = await (await reply).picture();
  return [width, height];
};

test("a preset is its query, shares that query's result, and gives way to the request's own parameters", async () => {
  const { ask, metric } = await startEndpoint({ root, presets });
  expect((await ask('/a.png', 'preset=thumb')).body).toEqual((await ask('/a.png', presets.thumb)).body);
  expect(metric('renders_total')).toBe(1);
  expect(await sizeOf(ask('/a.png', 'preset=thumb&w=20'))).toEqual([20, 40]);
  for (const name of ['none', '', 'constructor', '__proto__']) {
    const reply = await ask('/a.png', `preset=${name}`);
    expect([reply.status, reply.json().message]).toEqual([400, expect.stringContaining('(thumb, whole)')]);
  }
});

test('under onlyPresets, every parameter that changes the picture is refused, and so is no preset', async () => {
  const { ask, metric } = await startEndpoint({ root, presets, onlyPresets: true });
  const changing = Object.values(QUERY_NAMES).filter(
    (name) => !['v', 'preset', 'placeholder'].includes(name),
  );
  for (const rest of ['', ...changing.map((name) => `preset=thumb&${name}=1`)]) {
    const reply = await ask('/a.png', rest);
    expect([rest, reply.status, reply.json().message]).toEqual([
      rest,
      400,
      expect.stringContaining('only a preset'),
    ]);
  }
  expect(metric('renders_total')).toBe(0);
  expect(await sizeOf(ask('/a.png', 'preset=thumb&v=2&dpl=abc'))).toEqual([40, 40]);
  expect(await sizeOf(ask('/a.png', 'preset=whole'))).toEqual([200, 100]);
  expect((await ask('/a.png', 'info=1')).json().width).toBe(200);
});

test('a URL with a preset can be built and signed', async () => {
  const secret = 'a secret for the tests';
  const { base } = await startEndpoint({ root, presets, onlyPresets: true, secret });
  const images = createUrlBuilder({ endpoint: `${base}/`, sign: createSigner(secret, { expiresIn: 600 }) });
  const url = images.url('/a.png', { preset: 'thumb' });
  expect([await sizeOf(get(url)), (await get(url.replace('thumb', 'whole'))).status]).toEqual([
    [40, 40],
    403,
  ]);
});

test("only the listed widths and qualities are served, apart from a preset's own", async () => {
  const { ask } = await startEndpoint({ root, presets, allowedWidths: [32, 64], allowedQualities: [75] });
  for (const rest of ['w=32&q=75', 'w=64', '', 'preset=thumb'])
    expect((await ask('/a.png', rest)).status).toBe(200);
  for (const rest of ['w=33', 'w=32.4', 'w=', 'w=0x20', 'w=32&q=76', 'preset=thumb&w=40'])
    expect([rest, (await ask('/a.png', rest)).status]).toEqual([rest, 400]);
  expect((await ask('/a.png', 'w=33')).json().message).toBe('w: expected one of 32, 64, got "33"');
});

test.each([
  [{ presets: { thumb: 'width=40' } }, /preset "thumb".*"width" is not a parameter/],
  [{ presets: { thumb: 'w=40&scale=cover' } }, /preset "thumb".*scale: expected/],
  [{ presets: { thumb: 'w=5000' } }, /preset "thumb".*over this endpoint's 4096/],
  [{ presets: { thumb: 'url=/b.png' } }, 'url belongs in the request'],
  [{ presets: { thumb: { w: 40 } } }, 'presets like'],
  [{ presets: ['w=40'] }, 'presets like'],
  [{ onlyPresets: true }, 'presets to go with onlyPresets'],
  [{ presets, onlyPresets: 'yes' }, 'onlyPresets to be true or false'],
  [{ allowedWidths: ['640'] }, 'allowedWidths as an array of whole numbers'],
  [{ allowedWidths: [] }, 'allowedWidths as an array of whole numbers'],
  [{ allowedQualities: [101] }, 'from 1 to 100'],
  [{ minimumCacheTTL: -1 }, 'minimumCacheTTL as a whole number'],
  [{ authorize: true }, 'authorize as a function'],
  [{ authorize: null }, 'authorize as a function'],
  [{ fallback: '/none.png' }, 'fallback as the path of a file under the root'],
  [{ fallback: '/../a.png' }, 'fallback as the path of a file under the root'],
])('%j is refused at once', (options, message) => {
  expect(() => createImageHandler({ root, ...options })).toThrow(message);
});
