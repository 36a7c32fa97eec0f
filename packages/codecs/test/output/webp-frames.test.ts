import { expect, test } from '@jest/globals';
import sharp from 'sharp';
import { muxWebp } from '../../src/webp/mux-webp.js';
import { drawn, photo } from './pictures.js';

const [width, height] = [192, 128];

/** The values of `lossless` with which the one frame of an animation is encoded. */
async function waysOf(image) {
  const data = await image.toColourspace('srgb').ensureAlpha().raw().toBuffer();
  const frames = [{ pixels: { width, height, data: new Uint8ClampedArray(data) }, delay: 100 }];
  const ways = [];
  await muxWebp({ frames, plays: 0 }, { quality: 80 }, (_, lossless) => {
    ways.push(lossless);
    return sharp(data, { raw: { width, height, channels: 4 } })
      .webp({ lossless })
      .toBuffer();
  });
  return ways;
}

const grey = (level) => [level, level, level];

test('a frame of a photo is encoded once, in colour or in grey', async () => {
  expect(await waysOf(photo(width, height))).toEqual([false]);
  expect(await waysOf(sharp(await photo(width, height).greyscale().png().toBuffer()))).toEqual([false]);
});

test.each([
  ['few colours', (x, y) => grey((x * y) % 64)],
  ['flat areas of many colours', (x, y) => grey((x >> 3) + 24 * (y >> 4))],
  ['many colours and gaps', (x, y) => (x % 9 ? grey((x * y) % 200) : [0, 0, 0, 0])],
])('a frame of %s is also tried lossless', async (_, colorAt) => {
  expect(await waysOf(drawn(width, height, colorAt))).toEqual([true, false]);
});
