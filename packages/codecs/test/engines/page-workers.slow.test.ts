import { expect, test } from '@jest/globals';
import { useBrowser } from '../../../../test-support/browser/index.js';
import { COLORS } from '../fixtures/card.js';
import { bytesOf } from '../fixtures/samples.js';

const browser = useBrowser();
const routes = { '/heic': bytesOf('HEIC'), '/tiff': bytesOf('JPEG TIFF'), '/gif': bytesOf('animated GIF') };

/** Counts the Wasm that the page's own thread starts. */
function countWasm() {
  globalThis.started = 0;
  for (const name of ['compile', 'instantiate', 'Instance']) {
    const count = (target, ...rest) => {
      started++;
      return rest.length > 1 && Array.isArray(rest[1])
        ? Reflect.apply(target, ...rest)
        : Reflect.construct(target, rest[0]);
    };
    WebAssembly[name] = new Proxy(WebAssembly[name], { apply: count, construct: count });
  }
}

async function useCodecs(page) {
  const { colors, frames, started } = await page.evaluate(async () => {
    const load = (url) => lib.ImageLoader.with().url(url);
    const colors = [];
    for (const url of ['/heic', '/tiff']) colors.push([...(await load(url).asBitmap()).data.subarray(0, 3)]);
    const written = [
      await load('/gif').override(32).format('webp').toBuffer(),
      await load('/gif').format('avif').toBuffer(),
    ];
    return { colors, frames: written.map(({ frames }) => frames), started: globalThis.started };
  });
  expect(
    Math.max(...colors.flatMap((color) => color.map((value, c) => Math.abs(value - COLORS[0][c])))),
  ).toBeLessThan(7);
  expect(frames).toEqual([3, 1]);
  return started;
}

test('HEIC, TIFF and the encoders run on a worker, which is downloaded only for them', async () => {
  const { page } = await browser.open({ routes: { ...routes, '/png': bytesOf('PNG') }, before: countWasm });
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.evaluate(() =>
    lib.ImageLoader.with()
      .url('/png')
      .override(32)
      .toBuffer()
      .then(() => {}),
  );
  expect(scripts.join()).not.toMatch(/codec|jxl|raw|endings/);
  expect(await useCodecs(page)).toBe(0);
  expect(scripts.join()).not.toMatch(/decode-(tiff|heic)/);
});

test.each([
  ['is missing', (_, response) => void response.writeHead(404).end()],
  ['crashes', "postMessage({ kind: 'done' }); onmessage = () => crash();"],
])('the main thread takes over when that worker %s', async (_, worker) => {
  const { page } = await browser.open({
    routes: { ...routes, '/lib/imageloader-codecs.js': worker },
    before: countWasm,
  });
  expect(await useCodecs(page)).toBeGreaterThan(0);
});
