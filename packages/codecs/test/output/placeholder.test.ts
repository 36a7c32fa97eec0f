import { ImageLoader } from '@imageloader/core';
import { FakeLoader } from '@imageloader/core/testing';
import { describe, expect, test } from '@jest/globals';
import sharp from 'sharp';
import { decode } from '../../../imaging/node_modules/blurhash/dist/index.mjs';
import { thumbHashToRGBA } from '../../../imaging/node_modules/thumbhash/thumbhash.js';
import { ENGINES, loaderFor } from '../engines/engines.js';
import { animation, drawn, rgbaOf } from './pictures.js';

const [SKY, SAND] = [
  [40, 110, 220],
  [230, 190, 120],
];
const beach = drawn(600, 400, (_, y) => (y < 260 ? SKY : SAND));
// Stored on its side, as a phone does.
const source = await sharp(await beach.rotate(270).png().toBuffer())
  .withMetadata({ orientation: 6 })
  .jpeg({ quality: 95 })
  .toBuffer();

const thumbOf = ({ thumbHash }) => thumbHashToRGBA(Buffer.from(thumbHash, 'base64'));
const channelsOf = (hex) => hex.match(/\w\w/g).map((pair) => Number.parseInt(pair, 16));
const distance = (a, b) => Math.max(...b.map((channel, i) => Math.abs(a[i] - channel)));

function expectBeach(data, width, height, tolerance) {
  const at = (y) => data.subarray((Math.floor(y * height) * width + (width >> 1)) * 4);
  expect(distance(at(0.25), SKY)).toBeLessThan(tolerance);
  expect(distance(at(0.88), SAND)).toBeLessThan(tolerance);
}

describe.each(ENGINES)('on %s', (engine) => {
  const from = loaderFor(engine);

  test('the reference decoders read the upright picture from each form', async () => {
    const placeholder = await from(source).toPlaceholder();
    expect(Object.keys(placeholder)).toEqual([
      'width',
      'height',
      'color',
      'thumbHash',
      'blurHash',
      'dataUrl',
    ]);
    expect(placeholder).toMatchObject({
      width: 600,
      height: 400,
      color: expect.stringMatching(/^#[0-9a-f]{6}$/),
    });
    expect(distance(channelsOf(placeholder.color), SKY)).toBeLessThan(4);
    const { w, h, rgba } = thumbOf(placeholder);
    expect(w / h).toBeCloseTo(1.5, 0);
    expectBeach(rgba, w, h, 50);
    expectBeach(decode(placeholder.blurHash, 30, 20), 30, 20, 50);
    expectBeach(
      await rgbaOf(Buffer.from(placeholder.dataUrl.split('data:image/png;base64,')[1], 'base64')),
      16,
      11,
      12,
    );
  });

  test("it is of the request's picture, with its size, filters and shape", async () => {
    const placeholder = await from(source)
      .override(200, 200)
      .scale('centerCrop')
      .invertFilter()
      .asCircle()
      .toPlaceholder();
    const { w, h, rgba } = thumbOf(placeholder);
    expect([placeholder.width, placeholder.height, w, h]).toEqual([200, 200, 32, 32]);
    expect(
      distance(
        channelsOf(placeholder.color),
        SKY.map((channel) => 255 - channel),
      ),
    ).toBeLessThan(4);
    expect(rgba[3]).toBeLessThan(80);
    expect(rgba[(16 * 32 + 16) * 4 + 3]).toBeGreaterThan(200);
  });

  test("an animation gives its first frame's", async () => {
    const moving = await animation(2, 48, 32);
    expect(await from(moving).toPlaceholder()).toEqual(
      await from(await sharp(moving).png().toBuffer()).toPlaceholder(),
    );
  });
});

describe('a placeholder', () => {
  const from = loaderFor('sharp', { memoryCacheSizeInM: 8 });

  const fake = loaderFor(new FakeLoader({ color: 'teal', width: 300, height: 200 }));

  test('is taken by placeHolder() as it is, after a trip through JSON', async () => {
    const placeholder = JSON.parse(JSON.stringify(await from(source).toPlaceholder()));
    const { placeHolder } = ImageLoader.with().placeHolder(placeholder).build();
    expect(placeHolder).toMatchObject({ kind: 'thumbHash', hash: placeholder.thumbHash });
  });

  test('follows a crop, a turn and a smart crop', async () => {
    const sand = from(source).crop({ x: 0, y: 280, width: 600, height: 120 }).rotate(90);
    const placeholder = await sand.toPlaceholder();
    expect(placeholder).toMatchObject({ width: 120, height: 600 });
    expect(distance(channelsOf(placeholder.color), SAND)).toBeLessThan(4);
    expect(await from(source).override(150, 150).smartCrop().toPlaceholder()).toMatchObject({
      width: 150,
      height: 150,
    });
  });

  test('is cached apart from the bitmap of the same request', async () => {
    const request = from(source).override(120);
    const placeholder = await request.toPlaceholder();
    expect((await request.asBitmap()).data).toHaveLength(120 * 80 * 4);
    expect(await request.toPlaceholder()).toEqual(placeholder);
  });

  test.each([
    [1, 1],
    [900, 1],
    [2, 700],
  ])('can be made of %i×%i pixels', async (width, height) => {
    const placeholder = await from(
      await drawn(width, height, () => SAND)
        .png()
        .toBuffer(),
    ).toPlaceholder();
    expect(placeholder).toMatchObject({ width, height, color: '#e6be78' });
    expect(distance(decode(placeholder.blurHash, 8, 8).subarray(36 * 4), SAND)).toBeLessThan(60);
  });

  test('takes its colour from what can be seen, and from the background when nothing can', async () => {
    const logo = (side) =>
      drawn(40, 40, (x) => (x < side ? [200, 0, 0] : [0, 0, 0, 0]))
        .png()
        .toBuffer();
    expect((await from(await logo(8)).toPlaceholder()).color).toBe('#c80000');
    expect(
      (
        await from(await logo(0))
          .background('navy')
          .toPlaceholder()
      ).color,
    ).toBe('#000080');
  });

  test('is made from the bitmap of a loader that knows nothing of placeholders', async () => {
    expect(await fake(source).toPlaceholder()).toMatchObject({ width: 300, height: 200, color: '#008080' });
  });
});
