import { expect, test } from '@jest/globals';
import sharp from 'sharp';
import { withPreview } from '../../../test-support/exif-preview.js';
import { gate } from '../../../test-support/waiting.js';
import {
  BLUE,
  entry as base,
  expectColor,
  GREEN,
  IMG,
  plain,
  png,
  RED,
  until,
  untilColor,
  useBrowser,
} from '../../core/test/browser/support.js';

const browser = useBrowser();
const YELLOW = [255, 255, 0];

// The preview is red beside blue and the photo is green, so that it is plain which of them is shown.
const preview = await sharp(await png(RED, 60, 120))
  .extend({ right: 60, background: 'blue' })
  .jpeg({ quality: 95 })
  .toBuffer();
const photo = await plain(GREEN, 2400, 2400).jpeg({ optimiseCoding: false }).toBuffer();
const turned = withPreview(photo, preview, 6);

const entry = `${base}
  import { Image } from '@imageloader/view/react';
  import { createRoot } from 'react-dom/client';
  import { ControllerBuilder } from '@imageloader/view';
  const request = (builder) => builder.thumbnail('embedded');
  globalThis.show = {
    img: () => request(load('/photo')).into(box),
    view: () => (box.controller = new ControllerBuilder().setUri('/photo').setImageRequest(request).build()),
    react: () => createRoot(box).render(<Image src="/photo" alt="" width={100} height={100} request={request} />),
  };`;
const open = (options) =>
  browser.open({ entry, resolveDir: new URL('..', import.meta.url).pathname, ...options });

/** Sends the start of a file, and the rest once it is opened. */
function stalled(file, length, { ranges = false, headers = {} } = {}) {
  const rest = gate();
  const route = async (request, response) => {
    const last = ranges && Number(request.headers.range?.split('-')[1]);
    const all = { 'cache-control': 'max-age=60', ...headers };
    if (request.method === 'OPTIONS') return void response.writeHead(204, all).end();
    if (last) {
      const range = `bytes 0-${last}/${file.length}`;
      return void response.writeHead(206, { ...all, 'content-range': range }).end(file.subarray(0, last + 1));
    }
    response.writeHead(200, { ...all, 'content-type': 'image/jpeg', 'content-length': file.length });
    response.write(file.subarray(0, length));
    await rest;
    response.end(file.subarray(length));
  };
  return Object.assign(route, { open: rest.open });
}

test.each([
  ['img', IMG],
  ['view', '<image-view id="box" style="display:block;width:100px;height:100px"></image-view>'],
  ['react', '<div id="box" style="width:100px;height:100px"></div>'],
])(
  '%s shows the preview upright once its bytes have come, and then the photo, from one request',
  async (kind, body) => {
    const route = stalled(turned.file, turned.end);
    const { page, site } = await open({ body, routes: { '/photo': route } });
    await page.evaluate((kind) => void show[kind](), kind);
    await untilColor(page, RED, 50, 20);
    await untilColor(page, BLUE, 50, 80);
    route.open();
    await untilColor(page, GREEN, 50, 20);
    expect(site.requests).toHaveLength(1);
  },
);

test('the preview is cropped, filtered and marked, and no cache keeps it', async () => {
  const route = stalled(turned.file, turned.end + 1000);
  const { page, site } = await open({
    body: IMG,
    routes: { '/photo': route, '/mark': await png(RED, 20, 20) },
  });
  const begin = () =>
    page.evaluate(() => {
      const cropped = load('/photo').crop({ x: 0, y: 1400, width: 1000, height: 1000 });
      start(cropped.invertFilter().watermark(load('/mark')).thumbnail('embedded').into(box));
    });
  await begin();
  await untilColor(page, YELLOW, 50, 5);
  await expectColor(page, RED, 90, 90);
  await page.evaluate(() => done.cancel());
  route.open();
  await page.goto(site.url());
  await begin();
  expect(await page.evaluate(() => outcome(done))).toBe('network');
  await expectColor(page, [255, 0, 255], 50, 5);
});

test.each([
  ['ranges', true],
  ['no ranges', false],
])(
  'stalled downloads hold back no preview of a grid, from another origin with a token and %s',
  async (_, ranges) => {
    const headers = { 'access-control-allow-origin': '*', 'access-control-allow-headers': 'authorization' };
    const route = stalled(turned.file, 70_000, { ranges, headers });
    const { site: other } = await open({ routes: { '*': route } });
    const { page } = await open({ body: '<img style="width:50px;height:50px">'.repeat(12) });
    await page.evaluate((base) => {
      const tile = (img, i) =>
        load(`${base}/${i}`).header('authorization', 'Bearer a').thumbnail('embedded').into(img);
      start(Promise.all([...document.images].map((img, i) => outcome(tile(img, i)))));
    }, other.base);
    await until(() => page.evaluate(() => [...document.images].every((img) => img.naturalWidth === 50)));
    route.open();
    expect(await page.evaluate(() => done)).toEqual(Array(12).fill('network'));
    const tokens = other.requests
      .filter(({ method }) => method === 'GET')
      .map(({ headers }) => headers.authorization);
    expect(new Set(tokens)).toEqual(new Set(['Bearer a']));
  },
);
