import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { opaqueCard, worstError } from '../fixtures/card.js';
import { mutationsOf } from '../fixtures/mutations.js';
import { SAMPLES } from '../fixtures/samples.js';
import { ENGINES, loaderFor } from './engines.js';

const CODES = ['CORRUPT_IMAGE', 'UNSUPPORTED_FORMAT', 'LIMIT_EXCEEDED'];
const profiled = {
  name: 'JPEG with a profile',
  tolerance: 6,
  bytes: await opaqueCard().withIccProfile('p3').jpeg({ quality: 95 }).toBuffer(),
};

describe.each(ENGINES)('%s', (engine) => {
  const load = loaderFor(engine, { limits: { maxPixels: 1e6 } });

  test.each([...SAMPLES, profiled])(
    'a damaged $name gives a picture or a coded error, and spoils no later file',
    async ({ bytes, format, colors, tolerance }) => {
      const isSound = (mutated) =>
        load(mutated)
          .asBitmap()
          .then(
            ({ width, height, data }) => data.length === width * height * 4,
            ({ code }) => CODES.includes(code),
          );
      // Each engine gets other damage, since most of these formats share one decoder.
      const runs = {
        seed: ENGINES.indexOf(engine),
        numRuns: ['heic', 'avif', 'svg'].includes(format) ? 4 : 12,
      };
      expect((await fc.check(fc.asyncProperty(mutationsOf(bytes), isSound), runs)).counterexample).toBeNull();
      expect(worstError(await load(bytes).asBitmap(), colors)).toBeLessThanOrEqual(tolerance);
    },
  );
});
