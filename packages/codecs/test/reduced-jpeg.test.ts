import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import sharp from 'sharp';
import { drawSample } from '../../../examples/src/sample-photo.js';
import { meanDifference } from '../../core/src/testing/conformance/pictures.js';
import { decodeReduced } from '../src/jpeg/reduced/decode-reduced.js';

const photo = await drawSample(4, 1368, 1048);
const rewritten = (options) =>
  sharp(photo)
    .jpeg({ quality: 90, ...options })
    .toBuffer();
const usual = await rewritten({});

/** Full-size pixels from libjpeg, averaged in whole blocks. */
async function averaged(bytes, block) {
  const { data, info } = await sharp(bytes).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const [width, height] = [info.width / block, info.height / block];
  const sums = new Float64Array(width * height * 4);
  for (let y = 0; y < info.height; y++) {
    for (let i = 0; i < info.width * 4; i++) {
      sums[(Math.floor(y / block) * width + Math.floor(i / 4 / block)) * 4 + (i % 4)] +=
        data[y * info.width * 4 + i] / block ** 2;
    }
  }
  return { width, height, data: Uint8ClampedArray.from(sums) };
}

test.each([
  ['4:2:0', {}],
  ['4:4:4', { chromaSubsampling: '4:4:4' }],
  ['standard codes', { optimiseCoding: false, quality: 100 }],
])('a %s JPEG at an eighth and at a quarter is the average of its full picture', async (_, options) => {
  const bytes = await rewritten(options);
  expect(meanDifference(decodeReduced(bytes, 0.1), await averaged(bytes, 8))).toBeLessThan(0.8);
  expect(meanDifference(decodeReduced(bytes, 0.2), await averaged(bytes, 4))).toBeLessThan(0.8);
});

test('restart markers are followed, and one out of order is left to the full decoder', async () => {
  // Strips that were written apart, with the same tables, are the runs of one picture.
  const strips = await Promise.all(
    Array.from({ length: 64 }, (_, i) =>
      sharp(photo)
        .extract({ left: 0, top: i * 16, width: 1360, height: 16 })
        .jpeg({ optimiseCoding: false })
        .toBuffer(),
    ),
  );
  const scanAt = strips[0].indexOf(Buffer.of(0xff, 0xda));
  const head = Buffer.from(strips[0].subarray(0, scanAt));
  head.writeUInt16BE(64 * 16, head.indexOf(Buffer.of(0xff, 0xc0)) + 5);
  const joined = (shift) =>
    Buffer.concat([
      head,
      Buffer.of(0xff, 0xdd, 0, 4, 0, 1360 / 16),
      strips[0].subarray(scanAt, -2),
      ...strips
        .slice(1)
        .flatMap((strip, i) => [Buffer.of(0xff, 0xd0 + ((i + shift) % 8)), strip.subarray(scanAt + 14, -2)]),
      Buffer.of(0xff, 0xd9),
    ]);
  expect(meanDifference(decodeReduced(joined(0), 0.1), await averaged(joined(0), 8))).toBeLessThan(0.8);
  expect(decodeReduced(joined(1), 0.1)).toBeUndefined();
});

test('a larger scale, a progressive or grey file, and data that stops early are left to the full decoder', async () => {
  const closedEarly = Buffer.concat([usual.subarray(0, -2000), Buffer.of(0xff, 0xd9)]);
  const others = [
    await rewritten({ progressive: true }),
    await sharp(photo).toColourspace('b-w').jpeg().toBuffer(),
    closedEarly,
    usual.subarray(0, -2),
  ];
  expect([decodeReduced(usual, 0.25), ...others.map((bytes) => decodeReduced(bytes, 0.1))]).toEqual(
    Array(5).fill(undefined),
  );
});

test('a mutated file gives whole pixels or none, and never throws', () => {
  const change = fc.tuple(fc.oneof(fc.nat(700), fc.nat(usual.length - 1)), fc.nat(255));
  let refused = 0;
  fc.assert(
    fc.property(fc.array(change, { minLength: 1, maxLength: 4 }), (changes) => {
      const bytes = Buffer.from(usual);
      for (const [at, value] of changes) bytes[at] = value;
      const pixels = decodeReduced(bytes, 0.1);
      if (pixels) expect(pixels.data.length).toBe(pixels.width * pixels.height * 4);
      else refused++;
    }),
    { seed: 6, numRuns: 150 },
  );
  expect(refused).toBeGreaterThan(30);
});
