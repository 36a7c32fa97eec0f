import { expect, test } from '@jest/globals';
import sharp from 'sharp';
import { useBrowser } from '../../../../test-support/browser/index.js';
import { worstError } from '../fixtures/card.js';
import { WIDE_GAMUT } from '../fixtures/colors.js';
import { ANIMATIONS, CLOSED_EARLY, DELAYS, SAMPLES } from '../fixtures/samples.js';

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
            ({ code }) => ({ code }),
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
    ...CLOSED_EARLY.map(([, bytes]) => bytes),
  ];
  expect((await loadAll(files)).map(({ code }) => code)).toEqual(files.map(() => 'CORRUPT_IMAGE'));
});

test.each(['gif', 'webp'])(
  'a page writes each kind of animation as %s, with its delays and plays',
  async (format) => {
    const { page } = await browser.open();
    for (const make of Object.values(ANIMATIONS)) {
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
