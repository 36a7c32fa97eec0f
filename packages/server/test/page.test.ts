import { fileURLToPath } from 'node:url';
import { createSigner } from '@imageloader/server';
import { expect, test } from '@jest/globals';
import { useBrowser } from '../../../test-support/browser/index.js';
import { startEndpoint } from './support/http.js';
import { folderWith, read, solid } from './support/pictures.js';

const browser = useBrowser();
const root = folderWith({ 'photos/a.png': await solid({ r: 200, g: 100, b: 0 }, 800, 600) });
const SECRET = 'a secret for the tests';

const open = (options) =>
  browser.open({
    entry: "export * from '@imageloader/server/client';",
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    body: '<img style="width:100px;height:100px">',
    ...options,
  });

test("a page shows the endpoint's picture at the element's size, through URLs that its server signs", async () => {
  const { handler } = await startEndpoint({ root, secret: SECRET });
  const sign = ({ url }) => createSigner(SECRET)(new URL(url, 'http://site').searchParams.get('for'));
  const { page, site } = await open({
    routes: { '/img': handler.node, '/sign': sign },
    context: { deviceScaleFactor: 2 },
  });
  const results = await page.evaluate(async () => {
    const sign = async (url) => (await fetch(`/sign?for=${encodeURIComponent(url)}`)).text();
    lib.ImageLoader.init({ engine: new lib.RemoteLoader({ endpoint: '/img', sign }) });
    const show = () =>
      lib.ImageLoader.with()
        .url('/photos/a.png')
        .scale('centerCrop')
        .invertFilter()
        .asCircle()
        .format('png')
        .into(document.images[0]);
    return [await show(), await show()];
  });
  expect(results).toMatchObject([
    { width: 200, height: 200, engine: 'remote', dataSource: 'network' },
    { dataSource: 'memory' },
  ]);
  const shot = await read(await page.locator('img').screenshot());
  expect([shot.at(100, 100), shot.at(2, 2)]).toEqual([
    [55, 155, 255, 255],
    [255, 255, 255, 255],
  ]);
  expect(site.requests.map(({ url }) => url.split('?')[0])).toEqual(['/sign', '/img']);
});

test('from another origin, a page gets pixels, files, sizes, preloads and coded errors', async () => {
  const endpoint = await startEndpoint({ root, cors: '*' });
  const { page } = await open({ context: { deviceScaleFactor: 2 } });
  const outcomes = await page.evaluate(async (endpoint) => {
    const engine = new lib.RemoteLoader({ endpoint, rootUrl: '/', local: new lib.CanvasLoader() });
    lib.ImageLoader.init({ engine, headers: { authorization: 'ours' } });
    const request = () => lib.ImageLoader.with().url('/photos/a.png').override(40);
    const bitmap = await request().invertFilter().asBitmap();
    const file = await request().format('jpeg').toBuffer();
    await request().preload();
    return {
      pixel: [...bitmap.data.slice(0, 4)],
      file: [file.format, file.data[0]],
      info: await request().info(),
      shown: await request().into(document.images[0]),
      missing: await request()
        .url('/none.png')
        .toBuffer()
        .catch(({ code }) => code),
      blob: (
        await request()
          .file(new Blob([file.data]))
          .asBitmap()
      ).engine,
    };
  }, endpoint.url('/img'));
  expect(outcomes).toMatchObject({
    pixel: [55, 155, 255, 255],
    file: ['jpeg', 0xff],
    info: { width: 800, height: 600, format: 'png' },
    shown: { width: 80, format: 'webp', dataSource: 'memory' },
    missing: 'NOT_FOUND',
    blob: 'canvas',
  });
});

test('with no CORS, an element still shows the finished picture and never the original', async () => {
  const endpoint = await startEndpoint({ root });
  const { page, site } = await open();
  await page.evaluate(async (endpoint) => {
    lib.ImageLoader.init({ engine: new lib.RemoteLoader({ endpoint, rootUrl: '/' }), retries: 0 });
    await lib.ImageLoader.with().url('/photos/a.png').invertFilter().format('png').into(document.images[0]);
  }, endpoint.url('/img'));
  expect((await read(await page.locator('img').screenshot())).at(50, 50)).toEqual([55, 155, 255, 255]);
  expect(site.requests).toEqual([]);
});
