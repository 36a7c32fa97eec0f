import { describe, expect, test } from '@jest/globals';
import sharp from 'sharp';
import { be, join, le, times } from '../fixtures/binary.js';
import { ico, iconBitmap } from '../fixtures/bmp.js';
import { COLORS, card, opaqueCard, paint, pixelAt, toSharp, worstError } from '../fixtures/card.js';
import { box, heic } from '../fixtures/heic.js';
import { mpo, segment, withSegments } from '../fixtures/jpeg.js';
import { apng, pngChunk, pngWith } from '../fixtures/png.js';
import { bytesOf, CLOSED_EARLY, SAMPLES } from '../fixtures/samples.js';
import { ENGINES, failureOf, loaderFor } from './engines.js';

const JPEG = bytesOf('baseline JPEG');
const scanAt = JPEG.indexOf('ffda', 0, 'hex');

function withBadScanRange() {
  const bytes = Buffer.from(JPEG);
  bytes[scanAt + 12] = 0;
  return bytes;
}

describe.each(ENGINES)('%s', (engine) => {
  const load = loaderFor(engine);

  test.each(SAMPLES)(
    'opens a $name, whole and at half its size',
    async ({ bytes, format, colors, tolerance }) => {
      const whole = await load(bytes).asBitmap();
      expect(whole).toMatchObject({ width: 64, height: 32, format });
      expect(worstError(whole, colors)).toBeLessThanOrEqual(tolerance);
      const half = await load(bytes).override(32).asBitmap();
      expect(half).toMatchObject({ width: 32, height: 16 });
      expect(worstError(half, colors)).toBeLessThanOrEqual(tolerance + 6);
    },
  );

  test.each(SAMPLES)('finds an output format for a $name', async ({ bytes, frames }) => {
    const result = await load(bytes).override(32).toBuffer();
    const { width, pages = 1, format } = await sharp(result.data).metadata();
    expect({ width, pages, format: format.replace('heif', 'avif') }).toEqual({
      width: 32,
      pages: frames,
      format: result.format,
    });
  });

  test.each(SAMPLES)('refuses a $name that is cut short', async ({ bytes }) => {
    for (const share of [0.3, 0.7, Math.min(0.99, 1 - 20 / bytes.length)]) {
      expect((await failureOf(load(bytes.subarray(0, bytes.length * share)).asBitmap())).code).toBe(
        'CORRUPT_IMAGE',
      );
    }
  });

  test.each(CLOSED_EARLY)('refuses a %s that was closed after half of its picture', async (_, bytes) => {
    expect((await failureOf(load(bytes).asBitmap())).code).toBe('CORRUPT_IMAGE');
  });

  test.each([
    ['stray bytes', withSegments(JPEG, segment(0xfe, 'note'), [0, 0, 7])],
    ['a wrong scan range', withBadScanRange()],
    ['an unknown JFIF version', withSegments(JPEG, segment(0xe0, 'JFIF\0', [3, 0, 0], be(2, 1, 1, 0)))],
  ])('opens a JPEG with %s, and still refuses it when it was closed early', async (_, bytes) => {
    expect(worstError(await load(bytes).asBitmap())).toBeLessThanOrEqual(6);
    const closed = join(bytes.subarray(0, bytes.indexOf('ffda', 0, 'hex') + 40), [0xff, 0xd9]);
    expect((await failureOf(load(closed).asBitmap())).code).toBe('CORRUPT_IMAGE');
    expect((await failureOf(load(closed).override(32).toBuffer())).code).toBe('CORRUPT_IMAGE');
  });

  test('refuses a progressive JPEG that was closed in the middle of any scan', async () => {
    const speckled = paint(96, 96, (x, y) => COLORS[(Math.imul(x * y + x, 0x9e3779b1) >>> 20) % 8]);
    const whole = await toSharp(speckled).jpeg({ progressive: true, quality: 95 }).toBuffer();
    const scans = [...whole.toString('latin1').matchAll(/\xff\xda.*?(?=\xff[\xc4\xda\xd9])/gs)];
    expect(scans).toHaveLength(10);
    for (const { index, 0: scan } of scans) {
      const closed = join(whole.subarray(0, index + 14 + (scan.length >> 2)), [0xff, 0xd9]);
      expect((await failureOf(load(closed).asBitmap())).code).toBe('CORRUPT_IMAGE');
    }
  });

  test.each([
    ['a video behind it', join(JPEG, box('ftyp', 'mp42', be(4, 0)), box('mdat', Buffer.alloc(99, 0xff)))],
    ['a second picture', mpo(JPEG, bytesOf('grey JPEG'))],
    ['stray bytes before its end', join(JPEG.subarray(0, -2), Buffer.alloc(40), [0xff, 0xd9])],
    [
      "Samsung's trailer in place of its end",
      join(JPEG.subarray(0, -2), Buffer.alloc(40, 0xfe), 'SEFH', le(4, 101, 1, 0, 40, 40, 24), 'SEFT'),
    ],
    ['a damaged profile', withSegments(JPEG, segment(0xe2, 'ICC_PROFILE\0\x01\x01', Buffer.alloc(200, 1)))],
  ])('opens a JPEG with %s', async (_, bytes) => {
    expect(worstError(await load(bytes).asBitmap())).toBeLessThanOrEqual(6);
    expect(await load(bytes).override(32).toBuffer()).toMatchObject({ width: 32, format: 'jpeg' });
  });

  test('opens a PNG with trailing data, and an APNG of one frame beside its default image', async () => {
    const poster = card(COLORS.toReversed());
    for (const bytes of [join(bytesOf('PNG'), 'more'), apng([{ pixels: card(), delay: 10 }], 1, poster)]) {
      expect(worstError(await load(bytes).asBitmap())).toBe(0);
    }
  });

  test.each(['jpeg', 'png', 'webp', 'tiff', 'avif'])(
    'turns a %s upright from each orientation',
    async (format) => {
      // Where the stored picture's first square ends up, by orientation.
      const corners = [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ];
      for (const [i, [right, bottom]] of corners.entries()) {
        const stored = opaqueCard().withMetadata({ orientation: i + 1 });
        const bitmap = await load(await stored.toFormat(format, { quality: 95, effort: 1 }).toBuffer())
          .override(32, 32)
          .asBitmap();
        expect([bitmap.width, bitmap.height]).toEqual(i < 4 ? [32, 16] : [16, 32]);
        const corner = pixelAt(bitmap, right ? bitmap.width - 3 : 2, bottom ? bitmap.height - 3 : 2);
        expect(Math.max(...times(3, (c) => Math.abs(corner[c] - COLORS[0][c])))).toBeLessThan(12);
      }
    },
  );

  test('refuses a turned JPEG that was closed early, and opens one that really is grey', async () => {
    for (let orientation = 2; orientation <= 8; orientation++) {
      const whole = await opaqueCard().withMetadata({ orientation }).jpeg().toBuffer();
      const closed = join(whole.subarray(0, whole.lastIndexOf('ffda', -1, 'hex') + 30), [0xff, 0xd9]);
      expect((await failureOf(load(closed).asBitmap())).code).toBe('CORRUPT_IMAGE');
    }
    const grey = COLORS.map(() => [128, 128, 128]);
    expect(worstError(await load(await opaqueCard(grey).jpeg().toBuffer()).asBitmap(), grey)).toBe(0);
  });

  test('turns a HEIC once', async () => {
    const upsideDown = await load(heic({ transforms: [box('irot', [2])] })).asBitmap();
    expect(worstError(upsideDown, COLORS.toReversed())).toBeLessThanOrEqual(3);
    expect(await load(heic({ transforms: [box('irot', [1])] })).asBitmap()).toMatchObject({
      width: 32,
      height: 64,
    });
  });

  test('takes the smallest entry of an icon that covers the size', async () => {
    const icon = ico(
      ...[32, 16, 48].map((side, i) => [
        side,
        side,
        iconBitmap(
          paint(side, side, () => COLORS[i]),
          32,
        ),
      ]),
    );
    const colorAt = async (side) =>
      pixelAt(await load(icon).override(side, side).asBitmap(), 4, 4).slice(0, 3);
    expect([await colorAt(16), await colorAt(20), await colorAt(100)]).toEqual([
      COLORS[1],
      COLORS[0],
      COLORS[2],
    ]);
    expect(await load(icon).info()).toMatchObject({ width: 48, height: 48 });
  });

  test.each(['jpeg', 'png', 'webp', 'avif', 'gif'])('writes %s', async (format) => {
    const { data } = await load(bytesOf('24-bit BMP')).format(format, { quality: 95 }).toBuffer();
    const written = { width: 64, data: await sharp(data).ensureAlpha().raw().toBuffer(), height: 32 };
    expect(worstError(written)).toBeLessThanOrEqual(6);
  });

  test('names a format that it cannot read', async () => {
    const { code, message } = await failureOf(load(Buffer.from('8BPS\0\x01')).asBitmap());
    expect(code).toBe('UNSUPPORTED_FORMAT');
    expect(message).toContain('PSD');
  });

  test('an unchanged palette PNG does not grow', async () => {
    const speckled = paint(200, 200, (x, y) => COLORS[(Math.imul(x * y + x, 0x9e3779b1) >>> 20) % 8]);
    const original = await toSharp(speckled).png({ colours: 16 }).toBuffer();
    expect((await load(original).toBuffer()).data.length).toBeLessThanOrEqual(original.length);
  });

  test('GPS tags and text are gone even when nothing else changes', async () => {
    const exif = {
      IFD0: { Artist: 'a secret' },
      IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 0/1' },
    };
    const tagged = ['jpeg', 'png', 'webp', 'avif'].map((format) =>
      opaqueCard().withExif(exif).toFormat(format).toBuffer(),
    );
    for (const original of [
      ...(await Promise.all(tagged)),
      pngWith(card(), pngChunk('tEXt', 'Author\0a secret')),
    ]) {
      expect(original.includes('a secret')).toBe(true);
      const data = Buffer.from((await load(original).toBuffer()).data);
      expect((await sharp(data).metadata()).exif).toBeUndefined();
      expect(data.includes('a secret')).toBe(false);
    }
  });
});
