import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import sharp from 'sharp';
import { drawSample } from '../../../examples/src/sample-photo.js';
import { formulas } from '../src/testing/conformance/formulas.js';
import { meanDifference } from '../src/testing/conformance/pictures.js';
import { createLoader, ENGINES, ROOT, startOrigin, tempFolder } from './support.js';

const corpus = join(ROOT, '../shared/corpus');
const inCorpus = (folder, pattern) =>
  existsSync(corpus)
    ? readdirSync(join(corpus, folder))
        .filter((name) => pattern.test(name))
        .map((name) => [name, () => readFileSync(join(corpus, folder, name))])
    : [];
if (!existsSync(corpus)) console.info('There is no ../shared/corpus, so only a drawn photo is checked.');

const photos = [
  ['a drawn photo', () => drawSample(1, 2400, 1600)],
  ...inCorpus('photos', /\.jpg$/),
  ...inCorpus('orientation', /^Landscape/),
];

test.each(photos)('%s goes through the main job to the same picture on every engine', async (_, read) => {
  const bytes = await read();
  const origin = await startOrigin(() => bytes);
  const upright = (await sharp(bytes).metadata()).autoOrient;
  const scale = Math.min(800 / upright.width, 600 / upright.height);
  const made = await Promise.all(
    ENGINES.map(async (engine) => {
      const request = createLoader({ engine })
        .with()
        .url(origin.url())
        .placeHolder('#eee', false)
        .override(800, 600);
      const path = join(tempFolder(), 'out.png');
      const [plain] = await Promise.all([
        request.asBitmap(),
        request.rectRoundCorner(30).blur(40).into(path),
      ]);
      const { data, info } = await sharp(path).raw().toBuffer({ resolveWithObject: true });
      expect([info.width, info.height, data[3]]).toEqual([
        Math.round(upright.width * scale),
        Math.round(upright.height * scale),
        0,
      ]);
      return { plain, blurred: { ...info, data } };
    }),
  );
  for (const [i, one] of made.entries()) {
    const other = made[(i + 1) % made.length];
    expect(meanDifference(one.plain, other.plain)).toBeLessThan(3);
    expect(meanDifference(one.blurred, other.blurred)).toBeLessThan(1.5);
  }
});

test.each(ENGINES)(
  'on %s, a blur that is run at reduced size is within 1.5 of the exact one',
  async (engine) => {
    const request = createLoader({ engine })
      .with()
      .bytes(await drawSample(2, 1600, 1200))
      .override(403, 401)
      .scale('focusCrop')
      .focusPoint(0.3, 0.5);
    const exact = formulas.blur(30)(await request.asBitmap());
    expect(meanDifference(await request.blur(30).asBitmap(), exact)).toBeLessThan(1.5);
  },
);

test('on sharp, wide blurs that are written at the same time and one after another keep their own pixels', async () => {
  const loader = createLoader();
  const photos = await Promise.all([1, 2, 3].map((seed) => drawSample(seed, 1000, 700)));
  const check = async (bytes, width) => {
    const request = loader.with().bytes(bytes).override(width).blur(40);
    const written = await sharp((await request.clone().format('png').toBuffer()).data)
      .ensureAlpha()
      .raw()
      .toBuffer();
    expect(written.equals(Buffer.from((await request.asBitmap()).data))).toBe(true);
  };
  await Promise.all(photos.map((bytes) => check(bytes, 600)));
  for (const width of [401, 803]) await check(photos[0], width);
});

test.each(ENGINES)(
  'on %s, a shared decode serves files, pixels and filters as if each were made alone',
  async (engine) => {
    const bytes = await drawSample(3, 900, 600);
    const kinds = [
      (request) => request.override(450).format('png').toBuffer(),
      (request) => request.override(200, 200).scale('centerCrop').asBitmap(),
      (request) => request.override(450).sepiaFilter().asCircle().toBuffer(),
      (request) => request.override(450).blur(40).format('png').toBuffer(),
    ];
    const pixelsOf = async (result) =>
      'getPixel' in result
        ? result
        : { ...result, data: await sharp(result.data).ensureAlpha().raw().toBuffer() };
    const loader = createLoader({ engine });
    const together = await Promise.all(kinds.map((kind) => kind(loader.with().bytes(bytes))));
    expect(loader.stats().decodes).toBe(1);
    for (const [i, kind] of kinds.entries()) {
      const alone = await kind(createLoader({ engine }).with().bytes(bytes));
      expect(meanDifference(await pixelsOf(together[i]), await pixelsOf(alone))).toBeLessThan(1);
    }
  },
);
