import { CanvasLoader } from '@imageloader/engine-canvas';
import { JimpLoader } from '@imageloader/engine-jimp';
import { SharpLoader } from '@imageloader/engine-sharp';
import { expect, test } from '@jest/globals';
import sharp from 'sharp';
import { withPreview } from '../../../test-support/exif-preview.js';
import { createLoader, failure, gate, solid, startOrigin } from './support.js';

const jpeg = async (picture) =>
  sharp(await picture)
    .jpeg({ quality: 95 })
    .toBuffer();
const photo = await jpeg(solid('lime', 1200, 600));
/** Red beside blue, with a camera's black bars above and below. */
const halves = await sharp(await solid('red', 80, 80))
  .extend({ right: 80, background: 'blue' })
  .png()
  .toBuffer();
const preview = await jpeg(
  sharp(halves).extend({ top: 20, bottom: 20, background: 'black' }).png().toBuffer(),
);

/** The size, and the strongest channel at the top left and bottom right corners. */
function summary({ width, height, data }) {
  const colorAt = (at) => 'rgb'[data.subarray(at, at + 3).findIndex((value) => value > 180)];
  return `${width}x${height} ${colorAt(0)}${colorAt(data.length - 4)}`;
}

/** What a target hears, from an origin that sends the rest of the file once a preview has been shown. */
async function heard(file, length, change = (request) => request, options = {}) {
  const shown = gate();
  const origin = await startOrigin((_, response) => {
    response.write(file.subarray(0, length));
    void (length < file.length ? shown : Promise.resolve()).then(() => response.end(file.subarray(length)));
  });
  const list = [];
  await change(
    createLoader(options).with().url(origin.url('/a')).override(100, 100).thumbnail('embedded'),
  ).into({
    accepts: 'bitmap',
    onPreview: ({ bitmap }) => void shown.open(list.push(summary(bitmap))),
    onResult: ({ bitmap }) => void list.push(summary(bitmap)),
  });
  return list;
}

test.each([SharpLoader, JimpLoader, CanvasLoader])(
  '%p gives the preview the picture’s geometry, without its bars',
  async (Engine) => {
    const { file, end } = withPreview(photo, preview, 8);
    expect(await heard(file, end + 700, undefined, { engine: new Engine() })).toEqual([
      '50x100 br',
      '50x100 gg',
    ]);
    const cropped = (request) => request.crop({ x: 0, y: 800, width: 600, height: 300 });
    expect(await heard(file, end + 700, cropped, { engine: new Engine() })).toEqual([
      '100x50 rr',
      '100x50 gg',
    ]);
  },
);

test('a file with no preview, or with a damaged one, just loads', async () => {
  const files = [photo, await solid('lime', 1200, 600), withPreview(photo, preview.subarray(0, 300)).file];
  for (const file of files) expect(await heard(file, Infinity)).toEqual(['100x50 gg']);
});

test('a good preview does not pass a damaged photo', async () => {
  const { file, end } = withPreview(photo, preview);
  expect((await failure(heard(file.subarray(0, end + 900), end + 700))).code).toBe('CORRUPT_IMAGE');
});
