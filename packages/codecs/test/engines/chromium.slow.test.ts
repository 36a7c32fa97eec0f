import { expect, test } from '@jest/globals';
import sharp from 'sharp';
import { useBrowser } from '../../../../test-support/browser/index.js';
import { worstError } from '../fixtures/card.js';
import { WIDE_GAMUT } from '../fixtures/colors.js';
import { errorOf, INCOMPLETE, ORIENTATIONS, READABLE, UNREADABLE } from '../fixtures/field.js';
import { recording } from '../fixtures/gif.js';
import { ANIMATIONS, CLOSED_EARLY, DELAYS, madeFile, SAMPLES } from '../fixtures/samples.js';

const browser = useBrowser();

/** For each file, its pixels or the code of its error. */
async function loadAll(files) {
  const { page } = await browser.open();
  const outcomes = await page.evaluate(
    async (all) => {
      const results = [];
      for (const file of all) {
        const load = lib.ImageLoader.with().bytes(Uint8Array.from(atob(file), (c) => c.charCodeAt(0)));
        results.push(
          await load.asBitmap().then(
            ({ width, height, data }) => ({ width, height, data: [...data].join() }),
            ({ code, message }) => ({ code, message }),
          ),
        );
      }
      return results;
    },
    files.map((bytes) => bytes.toString('base64')),
  );
  return outcomes.map((outcome) => ({ ...outcome, data: Uint8Array.from(outcome.data?.split(',') ?? []) }));
}

test.each([
  ['every kind of file opens in a page', SAMPLES],
  ['wide-gamut files come out in sRGB in a page', WIDE_GAMUT],
])('%s', async (_, samples) => {
  const outcomes = await loadAll(samples.map(({ bytes }) => bytes));
  const wrong = samples
    .map(({ name, colors, tolerance }, i) => ({
      name,
      tolerance,
      error: outcomes[i].code ?? worstError(outcomes[i], colors),
    }))
    .filter(({ error, tolerance }) => !(error <= tolerance));
  expect(wrong).toEqual([]);
});

test('every kind of file is corrupt in a page when it is cut short', async () => {
  const files = [
    ...SAMPLES.map(({ bytes }) => bytes.subarray(0, bytes.length * 0.7)),
    ...[...CLOSED_EARLY, ...INCOMPLETE].map(([, bytes]) => bytes),
  ];
  expect((await loadAll(files)).map(({ code }) => code)).toEqual(files.map(() => 'CORRUPT_IMAGE'));
});

test.each(['gif', 'webp'])(
  'a page writes each kind of animation as %s, with its delays and plays',
  async (format) => {
    const { page } = await browser.open();
    for (const make of [...Object.values(ANIMATIONS), () => madeFile('animated.jxl')]) {
      const written = await page.evaluate(
        async ([bytes, format]) => [
          ...(
            await lib.ImageLoader.with()
              .bytes(Uint8Array.from(bytes))
              .override(32)
              .blur(2)
              .format(format)
              .toBuffer()
          ).data,
        ],
        [[...(await make(3))], format],
      );
      expect(await sharp(Buffer.from(written)).metadata()).toMatchObject({
        format,
        width: 32,
        delay: DELAYS,
        loop: 3,
      });
    }
  },
);

test('files from the field show in a page as they do in Node', async () => {
  const outcomes = await loadAll(READABLE.map(({ bytes }) => bytes));
  const wrong = [];
  for (const [i, sample] of READABLE.entries()) {
    const { code, width, height } = outcomes[i];
    const right =
      `${[width, height]}` === `${sample.size}` && (await errorOf(outcomes[i], sample)) <= sample.tolerance;
    if (!right) wrong.push({ name: sample.name, code, width, height });
  }
  expect(wrong).toEqual([]);
});

test('a page refuses each rare variant by its name', async () => {
  expect(await loadAll(UNREADABLE.map(([, bytes]) => bytes))).toMatchObject(
    UNREADABLE.map(([words]) => ({ code: 'UNSUPPORTED_FORMAT', message: expect.stringContaining(words) })),
  );
});

test('a plain <img> turns the files with odd EXIF as we do', async () => {
  const { page } = await browser.open();
  const sizes = await page.evaluate(
    async (files) => {
      const images = files.map((file) =>
        Object.assign(new Image(), { src: `data:image/png;base64,${file}` }),
      );
      await Promise.all(images.map((image) => image.decode()));
      return images.map(({ naturalWidth, naturalHeight }) => [naturalWidth, naturalHeight]);
    },
    ORIENTATIONS.map(({ bytes }) => bytes.toString('base64')),
  );
  expect(sizes).toEqual(ORIENTATIONS.map(({ size }) => size));
});

test('a page resizes a recording of more pixels than maxPixels', async () => {
  const { page } = await browser.open({ routes: { '/recording': recording(2000, 4000, 34) } });
  const resized = page.evaluate(async () => {
    const { width, frames } = await lib.ImageLoader.with().url('/recording').override(100).toBuffer();
    return { width, frames };
  });
  expect(await resized).toEqual({ width: 100, frames: 34 });
});
