import { expect, test } from '@jest/globals';
import sharp from 'sharp';
import { BLUE, expectColor, GREEN, png, RED, useBrowser } from '../../core/test/browser/support.js';

const browser = useBrowser();
const photo = await sharp(await png(RED, 400, 400))
  .extend({ right: 400, background: 'blue' })
  .png()
  .toBuffer();
const routes = { '/photo': photo, '/mark': await png(GREEN, 20, 20) };
const entry = `
  import { ImageLoader } from '@imageloader/core';
  import { ControllerBuilder } from '@imageloader/view';
  globalThis.load = (url) => ImageLoader.with().url(url);
  globalThis.show = (request) =>
    new Promise((resolve) => {
      box.addEventListener('load', () => resolve('load'));
      box.addEventListener('error', () => resolve('error'));
      box.controller = new ControllerBuilder().setImageRequest(request).build();
    });
`;
const body =
  '<image-view id="box" fade-duration="0" style="display:block;width:100px;height:100px"></image-view>';

test('a view shows a turned, smart-cropped and marked picture, and takes an inline detector only with a key', async () => {
  const { page } = await browser.open({ entry, body, routes });
  const show = (cacheKey) =>
    page.evaluate((cacheKey) => {
      const bottom = () =>
        Object.assign(({ height }) => [{ x: 0, y: height - 9, width: 9, height: 9 }], { cacheKey });
      return show((request) => request.url('/photo').rotate(90).smartCrop(bottom()).watermark(load('/mark')));
    }, cacheKey);
  expect(await show('bottom')).toBe('load');
  await expectColor(page, BLUE, 50, 5);
  await expectColor(page, GREEN, 90, 90);
  expect(await show(undefined)).toBe('error');
});
