import { expect, test } from '@jest/globals';
import sharp from 'sharp';
import { useBrowser } from '../../../../test-support/browser/index.js';
import { animation, photo, redText, rgbaOf } from './pictures.js';

const browser = useBrowser();
const source = await photo(160, 120)
  .withExif({ IFD0: { Make: 'Acme', Copyright: 'Acme' } })
  .png()
  .toBuffer();
const moving = await animation(3, 48, 32);
const routes = { '/a.png': source, '/moving.webp': moving, '/text.png': await redText().png().toBuffer() };

/** Makes a file from each path and list of calls, and notes any Wasm that the main thread compiles. */
async function filesFrom(page, jobs) {
  const { files, ...rest } = await page.evaluate(async (all) => {
    const seen = { compiled: 0, warnings: [] };
    const { compile } = WebAssembly;
    WebAssembly.compile = (bytes) => {
      seen.compiled++;
      return compile(bytes);
    };
    lib.ImageLoader.on('warning', ({ message }) => seen.warnings.push(message));
    const made = [];
    for (const [path, ...calls] of all) {
      const request = calls.reduce(
        (so, [name, ...args]) => so[name](...args),
        lib.ImageLoader.with().url(path),
      );
      made.push([...(await request.toBuffer()).data]);
    }
    return { ...seen, files: made };
  }, jobs);
  return { ...rest, files: files.map((bytes) => Buffer.from(bytes)) };
}

test('a page writes every option, budget and animation off the main thread', async () => {
  const { page } = await browser.open({ routes });
  const { files, compiled, warnings } = await filesFrom(page, [
    ['/a.png', ['format', 'webp', { lossless: true }]],
    ['/a.png', ['format', 'png', { palette: true }]],
    [
      '/a.png',
      ['format', 'jpeg', { progressive: true }],
      ['maxFileSize', 2000],
      ['keepMetadata', 'copyright'],
    ],
    ['/text.png', ['format', 'jpeg', { quality: 95 }]],
    ['/moving.webp', ['format', 'gif'], ['maxFileSize', 5000]],
  ]);
  const [lossless, palette, budgeted, text, gif] = files;
  expect([compiled, warnings]).toEqual([0, []]);
  expect((await rgbaOf(lossless)).equals(await rgbaOf(source))).toBe(true);
  expect((await sharp(palette).metadata()).isPalette).toBe(true);
  expect(await sharp(budgeted).metadata()).toMatchObject({ isProgressive: true, exif: expect.anything() });
  expect(budgeted.length).toBeLessThanOrEqual(2000);
  expect((await rgbaOf(text))[(3 * 96 + 41) * 4]).toBeGreaterThanOrEqual(200);
  expect([(await sharp(gif).metadata()).pages, gif.length <= 5000]).toEqual([3, true]);

  const about = await page.evaluate(() => {
    const request = lib.ImageLoader.with().url('/a.png');
    return Promise.all([request.metadata(), request.toPlaceholder()]);
  });
  expect(about).toEqual([
    { make: 'Acme', copyright: 'Acme' },
    expect.objectContaining({ width: 160, height: 120 }),
  ]);
});

test("without the encoder's worker, a page encodes on the main thread and says so", async () => {
  const missing = { '/lib/imageloader-codecs.js': (_, response) => void response.writeHead(404).end() };
  const { page } = await browser.open({ routes: { ...routes, ...missing } });
  const { files, warnings } = await filesFrom(page, [['/a.png', ['format', 'jpeg', { progressive: true }]]]);
  expect((await sharp(files[0]).metadata()).isProgressive).toBe(true);
  expect(warnings).toEqual([expect.stringContaining('imageloader-*.js')]);
});

test('a page that may run no Wasm still writes a JPEG at quality 95, and fails for an option that needs it', async () => {
  const { page } = await browser.open({
    routes,
    headers: { 'content-security-policy': "script-src 'self' 'unsafe-inline'" },
  });
  const { files } = await filesFrom(page, [['/a.png', ['format', 'jpeg', { quality: 95 }]]]);
  expect((await sharp(files[0]).metadata()).format).toBe('jpeg');
  await expect(filesFrom(page, [['/a.png', ['format', 'jpeg', { progressive: true }]]])).rejects.toThrow(
    'wasm-unsafe-eval',
  );
});
