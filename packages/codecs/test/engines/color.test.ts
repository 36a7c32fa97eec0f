import { describe, expect, test } from '@jest/globals';
import sharp from 'sharp';
import { opaqueCard, squaresOf, worstError } from '../fixtures/card.js';
import { WIDE_GAMUT } from '../fixtures/colors.js';
import { ENGINES, loaderFor } from './engines.js';

describe.each(ENGINES)('%s', (engine) => {
  const load = loaderFor(engine);

  test.each(WIDE_GAMUT)(
    'a $name comes out in sRGB, as pixels and as a file',
    async ({ bytes, tolerance }) => {
      expect(worstError(await load(bytes).asBitmap())).toBeLessThanOrEqual(tolerance);
      const { data } = await load(bytes).format('png').toBuffer();
      const written = await sharp(data, { ignoreIcc: true }).ensureAlpha().raw().toBuffer();
      expect(worstError({ width: 64, height: 32, data: written })).toBeLessThanOrEqual(tolerance);
    },
  );

  test.each(['jpeg', 'tiff'])('a CMYK %s goes through its press profile', async (format) => {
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
