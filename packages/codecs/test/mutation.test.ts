import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { decode } from './decode.js';
import { opaqueCard } from './fixtures/card.js';
import { mutationsOf } from './fixtures/mutations.js';
import { SAMPLES } from './fixtures/samples.js';

const profiled = {
  name: 'JPEG with a profile',
  format: 'jpeg',
  bytes: await opaqueCard().withIccProfile('p3').jpeg().toBuffer(),
};
const IN_WASM = ['heic', 'avif', 'svg'];

test.each([...SAMPLES, profiled])(
  'a damaged $name gives whole frames or an error, and spoils no later file',
  async ({ bytes, format }) => {
    const before = await decode(bytes);
    const isSound = async (mutated) => {
      // Core gives any error that a decoder throws its code.
      const decoded = await decode(mutated).catch(() => undefined);
      return (
        decoded?.frames.every(({ pixels }) => pixels.data.length === pixels.width * pixels.height * 4) ?? true
      );
    };
    const numRuns = IN_WASM.includes(format) ? 12 : 50;
    const { counterexample } = await fc.check(fc.asyncProperty(mutationsOf(bytes), isSound), {
      seed: 5,
      numRuns,
    });
    expect(counterexample).toBeNull();
    expect((await decode(bytes)).frames[0].pixels).toEqual(before.frames[0].pixels);
  },
);
