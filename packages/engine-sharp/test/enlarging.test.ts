import { ImageLoader } from '@imageloader/core';
import { SharpLoader } from '@imageloader/engine-sharp';
import { afterAll, expect, test } from '@jest/globals';
import sharp from 'sharp';

const loader = ImageLoader.create({ engine: new SharpLoader(), cacheSizeInM: 0, memoryCacheSizeInM: 0 });
afterAll(() => loader.dispose());

/** A grey square in the middle of a black one. */
const file = await sharp({ create: { width: 8, height: 8, channels: 3, background: '#ccc' } })
  .extend(12)
  .png()
  .toBuffer();
const request = () => loader.with().bytes(file).format('png');
const sized = (width, height) => request().override(width, height).scale('fitXY');

/** How far the centre of brightness is from the middle, in pixels. */
async function offCentre({ width, height, data }) {
  const grey = await sharp(data).extractChannel(0).raw().toBuffer();
  const mean = (place) =>
    grey.reduce((sum, value, i) => sum + value * place(i), 0) / grey.reduce((sum, value) => sum + value);
  return Math.hypot(
    mean((i) => (i % width) + 0.5) - width / 2,
    mean((i) => Math.floor(i / width) + 0.5) - height / 2,
  );
}

test.each([
  ['alone', () => [sized(100, 100).toBuffer()]],
  ['on one side only', () => [sized(64, 16).toBuffer()]],
  ['on a worker', () => [sized(640, 640).toBuffer()]],
  ['from a shared decode', () => [sized(64, 16).toBuffer(), sized(20, 20).toBuffer()]],
  ['before a filter', () => [sized(48, 48).grayscaleFilter().toBuffer()]],
  ['after a crop', () => [sized(50, 50).crop({ x: 7, y: 7, width: 18, height: 18 }).toBuffer()]],
  ['with a turn', () => [sized(50, 70).rotate(90).toBuffer()]],
])('a picture that is enlarged %s stays centred', async (_, load) => {
  for (const result of await Promise.all(load())) expect(await offCentre(result)).toBeLessThan(0.05);
});
