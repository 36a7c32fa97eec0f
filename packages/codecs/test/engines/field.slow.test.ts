import { describe, expect, test } from '@jest/globals';
import sharp from 'sharp';
import { errorOf, INCOMPLETE, READABLE, UNREADABLE } from '../fixtures/field.js';
import { PREVIEW, RAW_FILES, THUMBNAIL } from '../fixtures/raw.js';
import { madeFile } from '../fixtures/samples.js';
import { ENGINES, failureOf, loaderFor } from './engines.js';

describe.each(ENGINES)('%s', (engine) => {
  const load = loaderFor(engine);

  test.each(READABLE)('shows $name, at the size that info() gives', async (sample) => {
    const { width, height } = await load(sample.bytes).info();
    const bitmap = await load(sample.bytes).asBitmap();
    expect([width, height, bitmap.width, bitmap.height]).toEqual([...sample.size, ...sample.size]);
    expect(await errorOf(bitmap, sample)).toBeLessThanOrEqual(sample.tolerance);
    const { data } = await load(sample.bytes).format('png').toBuffer();
    const written = { width, height, data: await sharp(data).ensureAlpha().raw().toBuffer() };
    expect(await errorOf(written, sample)).toBeLessThanOrEqual(sample.tolerance);
  });

  test.each(UNREADABLE)('refuses a file by the words "%s"', async (words, bytes) => {
    for (const handle of [load(bytes).asBitmap(), load(bytes).override(32).toBuffer()].map(failureOf))
      expect(await handle).toEqual({ code: 'UNSUPPORTED_FORMAT', message: expect.stringContaining(words) });
  });

  test.each(INCOMPLETE)('refuses %s', async (_, bytes) => {
    expect((await failureOf(load(bytes).info())).code).toBe('CORRUPT_IMAGE');
  });

  test('calls a raw file raw, and writes its preview as JPEG without its metadata', async () => {
    const bytes = RAW_FILES.RAF(1, PREVIEW, THUMBNAIL);
    expect([(await load(bytes).info()).format, (await load(bytes).asBitmap()).format]).toEqual([
      'raw',
      'raw',
    ]);
    const { data, format } = await load(bytes).toBuffer();
    expect([format, (await sharp(data).metadata()).exif]).toEqual(['jpeg', undefined]);
  });

  const header = { width: 1, height: 1, frames: 1, plays: 1, orientation: 1, hasAlpha: false, bare: false };
  const pixels = { width: 1, height: 1, data: Uint8ClampedArray.of(1, 2, 3, 255) };
  const own = {
    inspect: () => ({ ...header, format: 'own' }),
    canDecode: (image) => image.header.format === 'own',
    decode: async () => ({ frames: [{ pixels, delay: 0 }], plays: 1 }),
  };
  const withOwn = loaderFor(engine, { decoders: [own] });

  test("leaves JPEG XL and raw files to an app's decoder that knows them", async () => {
    for (const bytes of [madeFile('lossless.jxl'), RAW_FILES.NEF(1, PREVIEW, THUMBNAIL)])
      expect(await withOwn(bytes).asBitmap()).toMatchObject({ width: 1, format: 'own' });
  });
});
