import { describe, expect, test } from '@jest/globals';
import sharp from 'sharp';
import { decode } from './decode.js';
import { be, times } from './fixtures/binary.js';
import { alphaBmp } from './fixtures/bmp.js';
import { COLORS, card, paint, pixelAt, toSharp, worstError } from './fixtures/card.js';
import { gif } from './fixtures/gif.js';
import { apng } from './fixtures/png.js';
import { bytesOf, SAMPLES } from './fixtures/samples.js';

const CLEAR = [0, 0, 0, 0];
const opaque = (index) => [...COLORS[index], 255];
const rowsOf = ({ frames }) => frames.map(({ pixels }) => times(pixels.width, (x) => pixelAt(pixels, x, 0)));
const firstPixels = async (bytes) => (await decode(bytes)).frames[0].pixels;

test('first uses of several codecs can overlap', async () => {
  const all = await Promise.all(SAMPLES.map(({ bytes }) => decode(bytes)));
  expect(all.map(({ frames }) => frames.length)).toEqual(SAMPLES.map(({ frames }) => frames));
});

test.each(SAMPLES)(
  'reads a $name and leaves its bytes alone',
  async ({ bytes, colors, tolerance, frames }) => {
    const before = Buffer.from(bytes);
    const decoded = await decode(bytes);
    expect(decoded.frames).toHaveLength(frames);
    expect(decoded.frames[0].pixels).toMatchObject({ width: 64, height: 32 });
    expect(worstError(decoded.frames[0].pixels, colors)).toBeLessThanOrEqual(tolerance);
    expect(before.equals(bytes)).toBe(true);
  },
);

describe('on busy pictures of odd sizes, libvips gets the same bytes', () => {
  const noise = (x, y, c) =>
    (Math.imul(x * 31 + y * 977 + c * 7919, 0x9e3779b1) >>> 13) & (y % 9 < 4 ? 255 : 192);
  const busy = () =>
    toSharp(paint(211, 133, (x, y) => times(3, (c) => noise(x >> (y % 4), y >> 1, c)))).removeAlpha();
  const bilevel = () => busy().toColourspace('b-w');

  test.each([
    ['PNG with every filter', () => busy().png({ adaptiveFiltering: true })],
    ['interlaced 2-bit PNG', () => busy().png({ colours: 4, progressive: true })],
    ['GIF that fills its dictionary', () => busy().gif({ effort: 1, progressive: true })],
    ['LZW TIFF', () => busy().tiff({ compression: 'lzw' })],
    [
      'tiled PackBits TIFF',
      () => busy().tiff({ compression: 'packbits', tile: true, tileWidth: 64, tileHeight: 48 }),
    ],
    ['fax TIFF', () => bilevel().tiff({ compression: 'ccittfax4', bitdepth: 1, miniswhite: true })],
    ['4-bit TIFF', () => bilevel().tiff({ compression: 'deflate', bitdepth: 4, predictor: 'none' })],
  ])('%s', async (_, make) => {
    const bytes = await make().toBuffer();
    const expected = await sharp(bytes).toColourspace('srgb').ensureAlpha().raw().toBuffer();
    expect(expected.equals(Buffer.from((await firstPixels(bytes)).data))).toBe(true);
  });
});

test('GIF frames are kept, cleared or restored as each says', async () => {
  const dot = (x, dispose) => ({ x, width: 1, dispose, indexAt: () => x + 1 });
  const last = { transparent: 7, indexAt: () => 7 };
  expect(
    rowsOf(await decode(gif(3, 1, [{ indexAt: () => 0 }, dot(0, 2), dot(1, 3), dot(2, 1), last]))),
  ).toEqual([
    [opaque(0), opaque(0), opaque(0)],
    [opaque(1), opaque(0), opaque(0)],
    [CLEAR, opaque(2), opaque(0)],
    [CLEAR, opaque(0), opaque(3)],
    [CLEAR, opaque(0), opaque(3)],
  ]);
});

test('a GIF frame that hangs over the canvas is cut, not wrapped', async () => {
  const { frames } = await decode(
    gif(2, 2, [{ indexAt: () => 0 }, { x: 1, width: 3, height: 1, indexAt: () => 1 }]),
  );
  expect([...frames[1].pixels.data]).toEqual([0, 1, 0, 0].flatMap(opaque));
});

test('APNG frames blend or replace, and a default image outside the animation is not shown', async () => {
  const flat = (width, color) => paint(width, 1, () => color);
  const frames = [
    { pixels: flat(2, [200, 0, 0]), delay: 10 },
    { pixels: flat(1, [0, 0, 200, 51]), delay: 20, blend: 1, dispose: 2 },
    { pixels: flat(1, [0, 0, 200, 51]), delay: 30, x: 1 },
  ];
  expect(rowsOf(await decode(apng(frames, 2, flat(2, [0, 255, 0]))))).toEqual([
    [
      [200, 0, 0, 255],
      [200, 0, 0, 255],
    ],
    [
      [160, 0, 40, 255],
      [200, 0, 0, 255],
    ],
    [
      [200, 0, 0, 255],
      [0, 0, 200, 51],
    ],
  ]);
});

test('a 32-bit BMP whose fourth bytes are all zero is opaque', async () => {
  expect(worstError(await firstPixels(alphaBmp(card(COLORS.map((color) => [...color, 0])))))).toBe(0);
});

test('an AVIF from an early encoder, with no bit depth property, is read', async () => {
  const bytes = Buffer.from(bytesOf('AVIF'));
  const at = bytes.indexOf('pixi');
  bytes.write('skip', at);
  // An unknown property must not be marked essential.
  const table = bytes.indexOf('ipma') + 14;
  for (let i = 1; i <= bytes[table]; i++) bytes[table + i] &= 0x7f;
  expect(bytes.subarray(at - 4, at)).toEqual(Buffer.from(be(4, 16)));
  expect(worstError(await firstPixels(bytes))).toBeLessThanOrEqual(6);
});
