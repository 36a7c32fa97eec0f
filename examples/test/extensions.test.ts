import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { RemoteLoader } from '@imageloader/server/client';
import { describe, expect, test } from '@jest/globals';
import sharp from 'sharp';
import {
  colorOf,
  createLoader,
  ENGINES,
  failure,
  solid,
  tempFolder,
} from '../../packages/core/test/support.js';
import { startEndpoint } from '../../packages/server/test/support/http.js';
import { useBrowser } from '../../test-support/browser/index.js';
import { albumScheme } from '../extensions/album-scheme.js';
import posterize from '../extensions/posterize.js';
import { ppmEncoder } from '../extensions/ppm-format.js';

const bytes = await solid({ r: 200, g: 100, b: 30 }, 4, 2);
const photos = new Map([['42', { revision: 1, bytes }]]);
const extensions = {
  operations: [posterize],
  schemes: { album: albumScheme(photos) },
  encoders: [ppmEncoder],
};
const PHOTO = 'album://photos/42';

/** At six levels, each channel goes to the nearest multiple of 51. */
const POSTERIZED = 0xffcc6633;
const PPM = Buffer.concat([Buffer.from('P6\n2 1\n255\n'), Buffer.from([204, 102, 51, 204, 102, 51])]);

describe.each(ENGINES)('on %s', (engine) => {
  test('the operation, the scheme and the format work together', async () => {
    const loader = createLoader({ engine, ...extensions });
    const request = () => loader.with().url(PHOTO).override(2).apply('posterize', 6);
    const path = join(tempFolder(), 'out.ppm');
    expect(await request().into(path)).toMatchObject({ format: 'ppm', width: 2, height: 1 });
    expect(readFileSync(path)).toEqual(PPM);
    loader.clearMemory();
    expect(await request().format('ppm').toBuffer()).toMatchObject({ data: PPM, dataSource: 'disk' });
    const corner = await request().override(40).asCircle().background('#010203').format('ppm').toBuffer();
    expect([...corner.data.subarray(-3)]).toEqual([1, 2, 3]);
    expect(loader.warnings).toEqual([]);
  });

  test('they work through the endpoint', async () => {
    const { ask } = await startEndpoint({
      allowedOrigins: ['album://photos'],
      loader: { engine, ...extensions },
    });
    const reply = await ask(PHOTO, 'w=2&filters=posterize:6&format=ppm');
    expect([reply.status, reply.headers['content-type'], reply.body]).toEqual([
      200,
      'image/x-portable-pixmap',
      PPM,
    ]);
    const refused = await ask(PHOTO, 'filters=posterize:1');
    expect([refused.status, refused.json().message]).toEqual([
      400,
      expect.stringContaining('from 2 to 255 levels'),
    ]);
    expect((await ask('album://photos/43')).status).toBe(404);
  });
});

test("the endpoint serves a scheme's URL only under an entry of allowedOrigins", async () => {
  const { ask } = await startEndpoint({
    allowedOrigins: ['album://photos/public', 'photos'],
    loader: extensions,
  });
  const statusOf = async (url) => (await ask(url)).status;
  expect(await statusOf('album://photos/public/1')).toBe(404);
  for (const url of [
    PHOTO,
    'album://photos/public/../42',
    'album://photos/public/..%2f42',
    'album://photos/publicity',
    'album://other/public/1',
  ])
    expect([url, await statusOf(url)]).toEqual([url, 403]);
  expect(await statusOf('other://photos/1')).toBe(400);
});

test('RemoteLoader sends an operation as text, and keeps one that text cannot carry from the endpoint', async () => {
  const tint = (name, parse) => ({ name, parse, channel: (_, rgb, index) => rgb[index] / 255 });
  const list = tint('list', (argument) => (typeof argument === 'string' ? JSON.parse(argument) : argument));
  const strict = tint('strict', (argument) => argument.map(Number));
  const operations = [posterize, list, strict];
  const root = tempFolder();
  await sharp(bytes).toFile(join(root, 'a.png'));
  const { base } = await startEndpoint({ root, loader: { operations } });
  const loader = createLoader({ engine: new RemoteLoader({ endpoint: `${base}/` }), operations });
  const made = (...step) =>
    loader
      .with()
      .url(`${base}/a.png`)
      .apply(...step)
      .format('png')
      .toBuffer();
  const colorAfter = async (...step) =>
    colorOf(
      createLoader()
        .with()
        .bytes((await made(...step)).data),
    );
  expect(await colorAfter('posterize', 6)).toBe(POSTERIZED);
  expect(await colorAfter('list', [1, 2, 3])).toBe(0xff010203);
  expect((await failure(made('strict', [1, 2, 3]))).message).toMatch(/the operation strict.*local engine/);
});

describe('in a page', () => {
  const browser = useBrowser();

  test.each(['an option', 'a module'])('the operation, given as %s, is shown in an <img>', async (way) => {
    const { page } = await browser.open({
      entry: "export { default as posterize } from './posterize.js';",
      resolveDir: fileURLToPath(new URL('../extensions', import.meta.url)),
      body: '<img style="width:40px;height:20px">',
      routes: { '/a.png': bytes },
    });
    await page.evaluate(async (way) => {
      const module = new lib.ContainerModule(({ bind }) =>
        bind(lib.TYPES.Operations).toConstantValue(lib.posterize),
      );
      const options = way === 'a module' ? { modules: [module] } : { operations: [lib.posterize] };
      lib.ImageLoader.init({ engine: new lib.CanvasLoader(), ...options });
      await lib.ImageLoader.with().url('/a.png').apply('posterize', 6).into(document.images[0]);
    }, way);
    const shown = await page.locator('img').screenshot();
    expect((await createLoader().with().bytes(shown).asBitmap()).getPixel(20, 10)).toBe(POSTERIZED);
  });
});
