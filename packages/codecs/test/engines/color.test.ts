import { deflateSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import sharp from 'sharp';
import { be, join } from '../fixtures/binary.js';
import { COLORS, card, opaqueCard, squaresOf, worstError } from '../fixtures/card.js';
import { heic } from '../fixtures/heic.js';
import { pngChunk, pngWith } from '../fixtures/png.js';
import { ENGINES, loaderFor } from './engines.js';

const toLight = (byte) => (byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
const toByte = (light) =>
  Math.round(255 * (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055));
const SRGB_TO_P3 = [
  [0.8225, 0.1775, 0],
  [0.0332, 0.9668, 0],
  [0.0171, 0.0724, 0.9105],
];

/** The card as Display P3 stores it. Read as sRGB, it is off by up to 36. */
const IN_P3 = COLORS.map((color) =>
  SRGB_TO_P3.map((row) => toByte(row.reduce((sum, share, c) => sum + share * toLight(color[c]), 0))),
);

const P3_PROFILE = (await sharp(await opaqueCard().withIccProfile('p3').png().toBuffer()).metadata()).icc;
const inP3 = (format, options) => opaqueCard().withIccProfile('p3').toFormat(format, options).toBuffer();

/** Turns the file's profile into an `nclx` box of the same length: P3, the sRGB curve, no YCbCr, full range. */
async function avifWithP3Primaries() {
  const bytes = await opaqueCard(IN_P3).withIccProfile('srgb').avif({ lossless: true, effort: 0 }).toBuffer();
  bytes.set(join('nclx', be(2, 12, 13, 0), [0x80]), bytes.indexOf('colrrICC') + 4);
  return bytes;
}

const FILES = [
  ['JPEG with a P3 profile', await inP3('jpeg', { quality: 98 }), 5],
  ['WebP with a P3 profile', await inP3('webp', { lossless: true }), 3],
  ['AVIF with a P3 profile', await inP3('avif', { quality: 95, effort: 0 }), 6],
  ['TIFF with a P3 profile', await inP3('tiff', { compression: 'lzw' }), 3],
  [
    '16-bit PNG with a P3 profile',
    await opaqueCard().toColourspace('rgb16').withIccProfile('p3').png().toBuffer(),
    3,
  ],
  ['PNG with a P3 profile', pngWith(card(IN_P3), pngChunk('iCCP', 'P3\0\0', deflateSync(P3_PROFILE))), 3],
  ['PNG with P3 code points', pngWith(card(IN_P3), pngChunk('cICP', [12, 13, 0, 1])), 3],
  [
    'PNG with P3 chromaticities',
    pngWith(
      card(IN_P3),
      pngChunk('gAMA', be(4, 45455)),
      pngChunk('cHRM', be(4, 31270, 32900, 68000, 32000, 26500, 69000, 15000, 6000)),
    ),
    3,
  ],
  [
    'PNG in linear light',
    pngWith(
      card(COLORS.map((color) => color.map((byte) => 255 * toLight(byte)))),
      pngChunk('gAMA', be(4, 100_000)),
    ),
    3,
  ],
  ['AVIF with P3 primaries', await avifWithP3Primaries(), 4],
  ['HEIC with P3 primaries', heic({ colors: IN_P3, primaries: 12 }), 6],
];

describe.each(ENGINES)('%s', (engine) => {
  const load = loaderFor(engine);

  test.each(FILES)('P2: a %s comes out in sRGB, as pixels and as a file', async (_, bytes, tolerance) => {
    expect(worstError(await load(bytes).asBitmap())).toBeLessThanOrEqual(tolerance);
    const { data } = await load(bytes).format('png').toBuffer();
    const written = await sharp(data, { ignoreIcc: true }).ensureAlpha().raw().toBuffer();
    expect(worstError({ width: 64, height: 32, data: written })).toBeLessThanOrEqual(tolerance);
  });

  test.each(['jpeg', 'tiff'])('P2: a CMYK %s goes through its press profile', async (format) => {
    const bytes = await opaqueCard()
      .withIccProfile('cmyk')
      .toFormat(format, { quality: 98, compression: 'lzw' })
      .toBuffer();
    const expected = squaresOf({
      width: 64,
      height: 32,
      data: await sharp(bytes).ensureAlpha().raw().toBuffer(),
    });
    expect(worstError(await load(bytes).asBitmap(), expected)).toBeLessThanOrEqual(4);
  });
});
