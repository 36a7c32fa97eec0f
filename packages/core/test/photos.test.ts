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
