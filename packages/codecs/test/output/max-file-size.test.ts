import { ImageLoader, PipelineLoader } from '@imageloader/core';
import { firstFrame, PortableRenderer } from '@imageloader/core/engine';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import sharp from 'sharp';
import { ENGINES, failureOf, loaderFor } from '../engines/engines.js';
import { animation, photo, rgbaOf } from './pictures.js';

const source = await photo(320, 240).jpeg({ quality: 98 }).toBuffer();

describe('the search', () => {
  let decodes = 0;
  let encodes = [];
  const decoder = {
    canDecode: () => true,
    async decode({ bytes, header: { width, height } }) {
      decodes++;
      const pixels = { width, height, data: new Uint8ClampedArray(await rgbaOf(bytes)) };
      return { frames: [{ pixels, delay: 0 }], plays: 1 };
    },
  };
  const encoder = {
    canEncode: () => true,
    async encode(image, { format, quality }) {
      const { width, height, data } = await firstFrame(image);
      const raw = sharp(data, { raw: { width, height, channels: 4 } }).removeAlpha();
      const file = await raw.toFormat(format, { quality }).toBuffer();
      encodes.push({ quality, width, bytes: file.length });
      return file;
    },
  };
  const from = loaderFor(
    new PipelineLoader(new PortableRenderer({ name: 'counted', decoders: [decoder], encoders: [encoder] })),
  );

  test('takes one decode and at most six encodes, lowers the quality first, and ends near the budget', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom('jpeg', 'webp'),
        fc.integer({ min: 1500, max: 30_000 }),
        async (format, budget) => {
          [decodes, encodes] = [0, []];
          const { data, width } = await from(source)
            .format(format, { quality: 88 })
            .maxFileSize(budget)
            .toBuffer();
          const chosen = encodes.findLast(({ bytes }) => bytes === data.length);
          expect(decodes).toBe(1);
          expect(encodes.length).toBeLessThanOrEqual(6);
          expect(data.length).toBeLessThanOrEqual(budget);
          if (encodes.length > 1) expect(data.length).toBeGreaterThan(budget * 0.88);
          expect(chosen.quality).toBeGreaterThanOrEqual(40);
          const fitsWhole = encodes.some((one) => one.width === 320 && one.bytes <= budget);
          if (fitsWhole) expect(width).toBe(320);
          else expect([chosen.quality, encodes[1].quality, encodes[1].width]).toEqual([40, 40, 320]);
        },
      ),
      { seed: 14, numRuns: 20 },
    ));

  test('never raises a quality that is already under 40', async () => {
    encodes = [];
    await from(source).format('jpeg', { quality: 20 }).maxFileSize(2000).toBuffer();
    expect(new Set(encodes.map(({ quality }) => quality))).toEqual(new Set([20]));
  });
});

describe.each(ENGINES)('on %s', (engine) => {
  const from = loaderFor(engine);

  test.each(['jpeg', 'png'])(
    'a %s is shrunk to fit, keeps its ratio and says its true size',
    async (format) => {
      const { data, width, height } = await from(source).format(format).maxFileSize(4000).toBuffer();
      expect(data.length).toBeLessThanOrEqual(4000);
      expect(data.length).toBeGreaterThan(3200);
      expect(await sharp(data).metadata()).toMatchObject({ format, width, height });
      expect(Math.abs(height - width * 0.75)).toBeLessThan(1);
    },
  );

  test('an animation keeps all its frames and their delays', async () => {
    const { data, frames } = await from(await animation(3, 96, 64))
      .maxFileSize(1500)
      .toBuffer();
    expect(data.length).toBeLessThanOrEqual(1500);
    expect([frames, (await sharp(data).metadata()).delay]).toEqual([3, [80, 80, 80]]);
  });
});

describe('a budget', () => {
  const from = loaderFor('sharp', { memoryCacheSizeInM: 8 });

  test('that is generous changes nothing, and is cached apart from a tight one', async () => {
    const request = () => from(source).format('jpeg', { quality: 70 });
    const free = await request().toBuffer();
    expect((await request().maxFileSize(3000).toBuffer()).data.length).toBeLessThanOrEqual(3000);
    expect((await request().maxFileSize(1e6).toBuffer()).data).toEqual(free.data);
  });

  test('that the source already meets gives the source, not a smaller picture', async () => {
    const tight = await photo(320, 240).jpeg({ quality: 15 }).toBuffer();
    expect((await from(tight).maxFileSize(tight.length).toBuffer()).data).toEqual(tight);
  });

  test('that nothing meets is LIMIT_EXCEEDED', async () => {
    expect(await failureOf(from(source).maxFileSize(50).toBuffer())).toMatchObject({
      code: 'LIMIT_EXCEEDED',
      message: expect.stringContaining('does not fit in 50 bytes'),
    });
  });

  test.each([0, -1, Number.NaN, Infinity, '500', undefined])('of %p is refused', (bytes) => {
    expect(() => ImageLoader.with().maxFileSize(bytes)).toThrow(
      'maxFileSize(): expected a number of bytes of 1 or more',
    );
  });
});
