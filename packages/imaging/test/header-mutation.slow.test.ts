import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mutationsOf } from '../../codecs/test/fixtures/mutations.js';
import { SAMPLES } from '../../codecs/test/fixtures/samples.js';
import { declaredSize, inspect } from '../src/formats/index.js';

const isCount = (value) => Number.isInteger(value) && value > 0;

test.each(SAMPLES.filter(({ format }) => format !== 'jxl'))(
  'a damaged $name gives a sound header or a coded error',
  ({ bytes }) => {
    const isSound = (mutated) => {
      declaredSize(mutated);
      try {
        const { width, height, frames, plays, orientation } = inspect(mutated, 'sample');
        return [width, height, frames, plays + 1, orientation, 9 - orientation].every(isCount);
      } catch ({ code, cause }) {
        // A TypeError or a RangeError would be a slip of the parser that the catch-all hid.
        return (
          ['CORRUPT_IMAGE', 'UNSUPPORTED_FORMAT'].includes(code) && !/^(Type|Range)Error$/.test(cause?.name)
        );
      }
    };
    expect(
      fc.check(fc.property(mutationsOf(bytes), isSound), { seed: 5, numRuns: 400 }).counterexample,
    ).toBeNull();
  },
);
