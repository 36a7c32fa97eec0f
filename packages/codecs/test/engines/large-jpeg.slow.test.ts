import { ImageLoader } from '@imageloader/core';
import { afterAll, describe, expect, test } from '@jest/globals';
import sharp from 'sharp';
import { drawSample } from '../../../../examples/src/sample-photo.js';
import { meanDifference } from '../../../core/src/testing/conformance/pictures.js';
import { ENGINES, failureOf, played } from './engines.js';

const [WIDTH, HEIGHT] = [8200, 6100];
const file = await sharp(await drawSample(2, 820, 610))
  .resize(WIDTH, HEIGHT, { kernel: 'nearest' })
  .jpeg({ progressive: true })
  .toBuffer();
const [expected] = (await played({ data: await sharp(file).resize(1640).png().toBuffer() })).frames;

describe.each(ENGINES)('on %s, a progressive JPEG of 50 megapixels', (engine) => {
  const loader = ImageLoader.create({ engine, cacheSizeInM: 0, memoryCacheSizeInM: 0 });
  afterAll(() => loader.dispose());
  const load = (bytes) => loader.with().bytes(bytes).override(1640, 1220);

  test("gives libvips' picture", async () => {
    expect(meanDifference(await load(file).asBitmap(), expected)).toBeLessThan(2);
  });

  test('is refused if a scan stops early', async () => {
    const second = file.indexOf(Buffer.of(0xff, 0xc4), file.indexOf(Buffer.of(0xff, 0xda)));
    const short = Buffer.concat([file.subarray(0, 1000), file.subarray(second)]);
    expect(await failureOf(load(short).asBitmap())).toEqual({
      code: 'CORRUPT_IMAGE',
      message: expect.stringContaining('its picture data'),
    });
  });
});
