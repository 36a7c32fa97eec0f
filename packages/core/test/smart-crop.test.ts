import { expect, test } from '@jest/globals';
import sharp from 'sharp';
import { createLoader, ENGINES, failure } from './support.js';

/** Green grows to the right, over a patch of skin-coloured detail at `subjectX`. */
function scene(subjectX, format = 'jpeg') {
  const [width, height] = [1500, 500];
  const data = new Uint8Array(width * height * 3).map((_, i) => {
    const [x, y] = [Math.floor(i / 3) % width, Math.floor(i / 3 / width)];
    const shade = ((x >> 3) + (y >> 3)) % 2 ? 1 : 0.6;
    return Math.hypot(x - subjectX, y - 250) < 110
      ? [230, 168, 128][i % 3] * shade
      : [90, 60 + x / 10, 140][i % 3];
  });
  return sharp(data, { raw: { width, height, channels: 3 } })
    .toFormat(format)
    .toBuffer();
}

const photo = await scene(1150);
/** The source's x under the middle of the top edge. */
const centreOf = (bitmap) => (((bitmap.getPixel(bitmap.width >> 1, 1) >> 8) & 255) - 60) * 10;
const at = (x) => (bitmap) => [{ x: (bitmap.width * x) / 1500 - 5, y: 0, width: 10, height: 10 }];

test('every engine and size keeps the same region, which holds the subject', async () => {
  const centres = [];
  for (const engine of ENGINES) {
    const request = createLoader({ engine }).with().bytes(photo).smartCrop();
    for (const side of [60, 300]) centres.push(centreOf(await request.override(side, side).asBitmap()));
  }
  expect(Math.abs(centres[0] - 1150)).toBeLessThanOrEqual(140);
  // One level of green is ten pixels.
  expect(Math.max(...centres) - Math.min(...centres)).toBeLessThanOrEqual(20);
});

test('it chooses on the edited picture, and chooses the square of a circle', async () => {
  const from = createLoader().with().bytes(photo).smartCrop();
  const flipped = await from.clone().flip('horizontal').override(60, 60).asBitmap();
  const square = await from.clone().override(180).asSquare().asBitmap();
  expect([square.width, square.height]).toEqual([60, 60]);
  for (const bitmap of [flipped, square]) expect(Math.abs(centreOf(bitmap) - 1150)).toBeLessThanOrEqual(140);
});

test('a plain picture is cropped in the middle, and a thin or tiny one still covers the box', async () => {
  const loader = createLoader();
  const middle = () => [{ x: 0, y: 0, width: 1024, height: 341 }];
  expect(
    Math.abs(centreOf(await loader.with().bytes(photo).override(60, 60).smartCrop(middle).asBitmap()) - 750),
  ).toBeLessThan(30);
  for (const [width, height] of [
    [1, 1],
    [3000, 2],
    [2, 900],
  ]) {
    const file = await sharp({ create: { width, height, channels: 4, background: '#f008' } })
      .png()
      .toBuffer();
    expect(await loader.with().bytes(file).override(30, 20).smartCrop().asBitmap()).toMatchObject({
      width: 30,
      height: 20,
    });
  }
});

test('a detector overrules the library, and the most that fits of what it finds is kept', async () => {
  const request = createLoader().with().bytes(photo).override(60, 60);
  const centreWith = async (detector) => centreOf(await request.clone().smartCrop(detector).asBitmap());
  expect(Math.abs((await centreWith(at(400))) - 400)).toBeLessThan(30);
  const three = async (bitmap) => [100, 500, 800].flatMap((x) => at(x)(bitmap)).concat(at(820)(bitmap));
  expect(Math.abs((await centreWith(three)) - 660)).toBeLessThan(30);
  expect(await centreWith(() => [])).toBe(await centreWith(undefined));
});

test("results are cached under the detector's key, and never without one", async () => {
  const request = createLoader().with().bytes(photo).override(60, 60);
  const sourceWith = async (cacheKey) =>
    (
      await request
        .clone()
        .smartCrop(Object.assign(at(400), { cacheKey }))
        .asBitmap()
    ).dataSource;
  const sources = [];
  for (const key of ['a', 'a', 'b', undefined, undefined]) sources.push(await sourceWith(key));
  expect(sources).toEqual(['local', 'memory', 'local', 'local', 'local']);
});

test.each([() => Promise.reject(new Error('no model')), () => [{ left: 1 }], () => 5])(
  'a detector that fails or answers wrongly fails the load: %s',
  async (detector) => {
    const request = createLoader().with().bytes(photo).override(60, 60).smartCrop(detector);
    expect((await failure(request.asBitmap())).code).toBe('POSTPROCESSOR_FAILED');
  },
);
