import { describe, expect, test } from '@jest/globals';
import sharp from 'sharp';
import { drawn, meanError, photo, redText, rgbaOf, screenshot } from '../../codecs/test/output/pictures.js';
import { startEndpoint } from './support/http.js';
import { folderWith } from './support/pictures.js';

const files = {
  'photo.jpg': await photo(320, 200).jpeg({ quality: 95 }).toBuffer(),
  'photo.png': await photo(320, 200).png().toBuffer(),
  'dialog.png': await screenshot().png({ compressionLevel: 9 }).toBuffer(),
  'red.png': await redText().png().toBuffer(),
  'chart.png': await drawn(320, 200, (x, y) =>
    x % 20 < 12 && y > (Math.floor(x / 20) * 53) % 170 ? [Math.floor(x / 20) * 16, 40, 200] : [255, 255, 255],
  )
    .png()
    .toBuffer(),
};
const root = folderWith(files);
const resized = (name, width) => sharp(files[name]).resize(width);

/** What Next's image optimiser asks of sharp. */
const AS_NEXT = {
  jpeg: (quality) => ({ quality, mozjpeg: true }),
  png: (quality) => ({ quality }),
  webp: (quality) => ({ quality }),
  avif: (quality) => ({ quality: Math.round((quality * 50) / 80), effort: 3 }),
};

test.each([
  ['photo.jpg', 'jpeg', 75],
  ['photo.jpg', 'jpeg', 95],
  ['photo.jpg', 'webp', 75],
  ['photo.jpg', 'avif', 75],
  ['photo.png', 'webp', 75],
  ['dialog.png', 'png', 75],
])("%s as %s at q=%i is no heavier than Next's, and as near the picture", async (name, format, quality) => {
  const { ask } = await startEndpoint({ root, avif: true });
  const { body, headers } = await ask(`/${name}`, `w=240&q=${quality}`, { accept: `image/${format}` });
  const next = await resized(name, 240).toFormat(format, AS_NEXT[format](quality)).toBuffer();
  const wanted = await resized(name, 240).ensureAlpha().raw().toBuffer();
  expect(headers['content-type']).toBe(`image/${format}`);
  expect(body.length).toBeLessThanOrEqual(next.length);
  expect(meanError(await rgbaOf(body), wanted)).toBeLessThan(meanError(await rgbaOf(next), wanted) + 1);
});

describe.each(['sharp', 'jimp', 'canvas'])('on %s', (engine) => {
  test('a chart gets a lossless WebP that is lighter and nearer than a lossy one, and a photo does not', async () => {
    const { ask } = await startEndpoint({ root, loader: { engine } });
    const webpOf = async (name) => (await ask(`/${name}`, 'w=240&q=75', { accept: 'image/webp' })).body;
    const [chart, other] = [await webpOf('chart.png'), await webpOf('photo.png')];
    const lossy = await resized('chart.png', 240).webp({ quality: 75 }).toBuffer();
    const wanted = await resized('chart.png', 240).ensureAlpha().raw().toBuffer();
    expect([chart.includes('VP8L'), other.includes('VP8L')]).toEqual([true, false]);
    expect(chart.length).toBeLessThan(lossy.length);
    expect(meanError(await rgbaOf(chart), wanted)).toBeLessThan(meanError(await rgbaOf(lossy), wanted));
  });
});

test('a full-colour screenshot at half its width is lighter than its source with a q, and exact without', async () => {
  const { ask } = await startEndpoint({ root });
  const wanted = await resized('dialog.png', 240).ensureAlpha().raw().toBuffer();
  const { body } = await ask('/dialog.png', 'w=240&q=75');
  expect(body.length).toBeLessThan(files['dialog.png'].length);
  expect(meanError(await rgbaOf(body), wanted)).toBeLessThan(2);
  for (const query of ['w=240', 'w=240&q=75&format=png'])
    expect(meanError(await rgbaOf((await ask('/dialog.png', query)).body), wanted)).toBe(0);
});

test('a format that is named keeps its own defaults and options', async () => {
  const { ask } = await startEndpoint({ root });
  const jpeg = await ask('/red.png', 'format=jpeg&q=95');
  expect(await sharp(jpeg.body).metadata()).toMatchObject({
    isProgressive: false,
    chromaSubsampling: '4:4:4',
  });
  expect((await jpeg.picture()).at(41, 3)[0]).toBeGreaterThanOrEqual(200);
  const { body } = await ask('/dialog.png', 'format=webp&lossless=1&q=10');
  expect((await rgbaOf(body)).equals(await rgbaOf(files['dialog.png']))).toBe(true);
});
