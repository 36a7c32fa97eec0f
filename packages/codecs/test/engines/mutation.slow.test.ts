import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { decode } from '../decode.js';
import { opaqueCard, worstError } from '../fixtures/card.js';
import { READABLE } from '../fixtures/field.js';
import { mutationsOf } from '../fixtures/mutations.js';
import { SAMPLES } from '../fixtures/samples.js';
import { ENGINES, loaderFor } from './engines.js';

const CODES = ['CORRUPT_IMAGE', 'UNSUPPORTED_FORMAT', 'LIMIT_EXCEEDED'];
const profiled = {
  name: 'JPEG with a profile',
  tolerance: 6,
  bytes: await opaqueCard().withIccProfile('p3').jpeg({ quality: 95 }).toBuffer(),
};

/** A decoder reports damage with a plain error. One of the language's own is a slip that the catch-all would hide. */
const isSlip = (thrown) =>
  Boolean(thrown) && (/^(Type|Range|Reference|Syntax)Error$/.test(thrown.name) || isSlip(thrown.cause));

/** Runs the codecs on this thread, since only an error's message comes back from a worker. */
const expectNoSlip = (bytes) =>
  decode(bytes).catch((thrown) => {
    if (isSlip(thrown)) throw thrown;
  });

test('a slip is found under a coded error', () => {
  expect(isSlip(new Error('damaged', { cause: new RangeError() }))).toBe(true);
  expect(isSlip(new Error('damaged', { cause: new Error() }))).toBe(false);
});

const isWasm = ({ bytes }) => /ftyp|^\xff\n/.test(bytes.toString('latin1', 0, 20));

test.each([...SAMPLES.filter(({ format }) => format !== 'svg'), profiled, ...READABLE])(
  'no damage to $name trips up the codecs',
  (sample) =>
    fc.assert(
      fc.asyncProperty(mutationsOf(sample.bytes), async (mutated) => void (await expectNoSlip(mutated))),
      { seed: 7, numRuns: isWasm(sample) ? 8 : 30, endOnFailure: true },
    ),
);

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
            (thrown) => CODES.includes(thrown.code) && !isSlip(thrown),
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
