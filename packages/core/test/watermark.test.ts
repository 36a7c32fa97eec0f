import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BasePostprocessor } from '@imageloader/core';
import { expect, test } from '@jest/globals';
import { BLUE, createLoader, failure, GREEN, RED, solid, startOrigin, tempFolder } from './support.js';

const ground = await solid('blue', 100, 60);
const red = await solid('red', 10, 10);
const corner = async (request) => {
  const bitmap = await request.asBitmap();
  return bitmap.getPixel(bitmap.width - 1, bitmap.height - 1);
};
const countOf = (bitmap, color) =>
  Array.from({ length: bitmap.width * bitmap.height }, (_, i) =>
    bitmap.getPixel(i % bitmap.width, Math.floor(i / bitmap.width)),
  ).filter((pixel) => pixel === color).length;

test('the mark is downloaded and decoded once for many pictures', async () => {
  let downloads = 0;
  const origin = await startOrigin((_, response) => {
    downloads++;
    response.writeHead(200, { 'cache-control': 'max-age=60' }).end(red);
  });
  const loader = createLoader();
  const decoded = [];
  loader.on('decode', ({ source }) => decoded.push(source));
  const marked = (width) =>
    loader
      .with()
      .bytes(ground)
      .override(width)
      .watermark(loader.with().url(origin.url('/m.png')), { scale: 0.3 });
  expect(await Promise.all([30, 40, 50].map((width) => corner(marked(width))))).toEqual([RED, RED, RED]);
  expect(await corner(marked(60))).toBe(RED);
  expect([downloads, decoded.filter((source) => source.endsWith('m.png')).length]).toEqual([1, 1]);
});

test('a stored result is used again, until either file changes', async () => {
  const [folder, cacheDir] = [tempFolder(), tempFolder()];
  const [photo, logo] = [join(folder, 'photo.png'), join(folder, 'logo.png')];
  const load = async (loader) => {
    const bitmap = await loader.with().file(photo).watermark(loader.with().file(logo)).asBitmap();
    return [bitmap.getPixel(0, 0), bitmap.getPixel(39, 29), bitmap.dataSource];
  };
  writeFileSync(photo, await solid('blue'));
  writeFileSync(logo, red);
  expect(await load(createLoader({ cacheDir }))).toEqual([BLUE, RED, 'local']);
  const loader = createLoader({ cacheDir });
  expect(await load(loader)).toEqual([BLUE, RED, 'disk']);
  expect(await load(loader)).toEqual([BLUE, RED, 'memory']);
  writeFileSync(logo, await solid('lime', 11, 11));
  expect(await load(loader)).toEqual([BLUE, GREEN, 'local']);
  writeFileSync(photo, await solid('red', 40, 30, 'gif'));
  expect(await load(loader)).toEqual([RED, GREEN, 'local']);
});

test('a mark that fails fails the request, under its own code and name', async () => {
  const loader = createLoader();
  const request = loader
    .with()
    .bytes(ground)
    .watermark(loader.with().file(join(tempFolder(), 'lost-logo.png')));
  expect(await failure(request.toBuffer())).toMatchObject({
    code: 'NOT_FOUND',
    message: expect.stringMatching(/watermark.*lost-logo\.png/),
  });
  expect(await request.info()).toMatchObject({ width: 100 });
  expect((await failure(loader.with().bytes(ground).watermark({ name: 'logo' }).toBuffer())).code).toBe(
    'INVALID_REQUEST',
  );
});

test('a result with a no-store mark is kept nowhere, and says so', async () => {
  const origin = await startOrigin(
    (_, response) => void response.writeHead(200, { 'cache-control': 'no-store' }).end(red),
  );
  const loader = createLoader();
  const results = [];
  const request = loader
    .with()
    .bytes(ground)
    .watermark(loader.with().url(origin.url('/m.png')));
  for (const _ of [1, 2])
    await request.into({ accepts: 'encoded', onResult: (result) => void results.push(result) });
  expect(results).toMatchObject(Array(2).fill({ dataSource: 'local', restriction: 'no-store' }));
});

test('the mark is drawn in call order with filters and postprocessors, and keeps its own request', async () => {
  class Nothing extends BasePostprocessor {
    process() {}
  }
  const loader = createLoader();
  const [from, mark] = [() => loader.with().bytes(ground), () => loader.with().bytes(red)];
  expect(await corner(from().watermark(mark()).invertFilter())).toBe(0xff00ffff);
  expect(await corner(from().invertFilter().watermark(mark()))).toBe(RED);
  expect(await corner(from().watermark(mark().invertFilter()))).toBe(0xff00ffff);
  expect(await corner(from().postprocessor(new Nothing()).watermark(mark()).rotate(90))).toBe(RED);
  expect(await corner(from().watermark(mark()).postprocessor(new Nothing()).sharpen(0))).toBe(RED);
});

test('neither a square, a wide margin nor a small picture loses the mark', async () => {
  const loader = createLoader();
  const marked = (options) => loader.with().bytes(ground).watermark(loader.with().bytes(red), options);
  expect(countOf(await marked().asSquare().asBitmap(), RED)).toBe(100);
  expect(countOf(await marked({ margin: 500 }).asBitmap(), RED)).toBe(100);
  expect(countOf(await marked({ tile: true }).override(5).asBitmap(), RED)).toBe(15);
});

test('the mark and its margin follow pixelRatio, in a thumbnail too', async () => {
  const loader = createLoader();
  const request = loader
    .with()
    .bytes(ground)
    .watermark(loader.with().bytes(red), { margin: 5 })
    .pixelRatio(2);
  const bitmap = await request.asBitmap();
  expect([countOf(bitmap, RED), bitmap.getPixel(189, 109), bitmap.getPixel(190, 110)]).toEqual([
    400,
    RED,
    BLUE,
  ]);
  const previews = [];
  await request
    .pixelRatio(4)
    .thumbnail(0.25)
    .into({ onPreview: (preview) => void previews.push(countOf(preview.bitmap, RED)), onResult() {} });
  expect(previews).toEqual([100]);
});

test('a drawing stays sharp as a large mark', async () => {
  const loader = createLoader();
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="2"><path d="M0 0h2v2H0z" fill="red"/></svg>';
  const bitmap = await loader
    .with()
    .bytes(ground)
    .watermark(loader.with().bytes(Buffer.from(svg)), { scale: 1 })
    .asBitmap();
  expect([bitmap.getPixel(46, 40), bitmap.getPixel(53, 40)]).toEqual([RED, BLUE]);
});

test("an app's operation can take further images", async () => {
  const replace = {
    name: 'replace',
    inputs: 1,
    apply: (_pixels, _value, [other]) => other,
  };
  const loader = createLoader({ operations: [replace] });
  const replaced = async (color) =>
    corner(
      loader
        .with()
        .bytes(ground)
        .apply('replace', undefined, loader.with().bytes(await solid(color, 100, 60))),
    );
  expect([await replaced('red'), await replaced('lime')]).toEqual([RED, GREEN]);
});
