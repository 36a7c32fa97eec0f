import { describe, expect, test } from '@jest/globals';
import sharp from 'sharp';
import { ENGINES, loaderFor } from '../engines/engines.js';
import { drawn, meanError, rgbaOf } from './pictures.js';

const card = () => drawn(96, 64, (x, y) => [2 * x, 3 * y, x < 32 && y < 24 ? 255 : 0]).removeAlpha();

const SOURCES = [
  ...[2, 3, 4, 5, 6, 7, 8].map((orientation) => ['jpeg', orientation]),
  ...['png', 'webp', 'tiff', 'avif'].map((format) => [format, 6]),
];
const JOBS = {
  resized: (request) => request.override(48),
  turned: (request) => request.rotate(90),
};

// A file that is upright and still says "turn me" is turned twice by its viewer.
describe.each(ENGINES)('on %s', (engine) => {
  const from = loaderFor(engine);

  test.each(SOURCES)('a %s of orientation %i is shown upright in every format', async (kind, orientation) => {
    const source = await card().withMetadata({ orientation }).toFormat(kind).toBuffer();
    const wrong = [];
    for (const [name, job] of Object.entries(JOBS)) {
      const bitmap = await job(from(source)).asBitmap();
      for (const format of ['jpeg', 'png', 'webp', 'gif', 'avif']) {
        const { data } = await job(from(source)).format(format).toBuffer();
        const { width, height } = (await sharp(data).metadata()).autoOrient;
        const error = meanError(await rgbaOf(data, { autoOrient: true }), bitmap.data);
        if (width !== bitmap.width || height !== bitmap.height || !(error < 8))
          wrong.push(`${name} as ${format}`);
      }
    }
    expect(wrong).toEqual([]);
  });
});
