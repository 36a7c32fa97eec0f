// Each picture stands beside a plain <img> with the same file and CSS, which is what it should look like.
import { expect, test } from '@jest/globals';
import sharp from 'sharp';
import { screenshotOf } from '../../../test-support/browser/pictures.js';
import { until as waitFor } from '../../../test-support/waiting.js';
import { colorsAt, drawn, useViews } from './pages.js';

const open = useViews();

/** The mean difference of two screenshots, from 0 to 255. */
const distance = (a, b) =>
  a.data.reduce((sum, value, i) => sum + Math.abs(value - b.data[i]), 0) / a.data.length;

/** Opens `src` in a plain <img>, through into() and in a view, each with the class `picture`. */
async function sideBySide(src, file, { css = '', type = 'image/png', ...options } = {}) {
  const opened = await open({
    head: `<style>body { margin: 0; display: flex; gap: 220px } .picture { width: 100px; height: 100px } ${css}</style>`,
    body: `<img id=plain class=picture src=${src}><img id=into class=picture><image-view id=view class=picture src=${src}></image-view>`,
    routes: { [src]: (_, response) => response.setHeader('content-type', type) && file },
    ...options,
  });
  const { page } = opened;
  await page.evaluate((src) => Promise.all([lib.ImageLoader.with().url(src).into(into), reach(view)]), src);
  /** Waits until each of ours looks as the plain one does. */
  const alike = async (what, ids = ['into', 'view'], tolerance = 2) => {
    const expected = await screenshotOf(page.locator('#plain'));
    for (const id of ids) {
      const isAlike = async () => distance(await screenshotOf(page.locator(`#${id}`)), expected) < tolerance;
      await waitFor(isAlike, `#${id} looking like a plain <img> with ${what}`);
    }
  };
  return { ...opened, alike };
}

/** The widths in pixels of what into() and the view have made. */
const madeWidths = (page) =>
  page.evaluate(async () => [
    (await createImageBitmap(await (await fetch(into.src)).blob())).width,
    view.result.width,
  ]);
const untilMade = (page, widths) =>
  waitFor(async () => `${await madeWidths(page).catch(() => '')}` === `${widths}`, `pictures ${widths} wide`);

/** Stripes that are a grey blur at 100 pixels. */
const stripes = () => drawn(600, 600, (x) => (x % 4 < 2 ? [0, 0, 0] : [255, 255, 255]));

test('a picture that is transformed to 3× has the detail of a plain one, and shrinks back afterwards', async () => {
  const css = '.picture { transform-origin: 0 0 } .large .picture { scale: 3 }';
  const { page, alike, asked } = await sideBySide('/stripes.png', await stripes(), { css });
  const downloads = asked('/stripes.png');
  await page.evaluate(() => document.body.classList.add('large'));
  await untilMade(page, [300, 300]);
  // A blur would be off by 127.
  await alike('a scale of 3', undefined, 50);
  await page.evaluate(() => document.body.classList.remove('large'));
  await untilMade(page, [100, 100]);
  expect([await page.evaluate(() => events), asked('/stripes.png')]).toEqual([['load'], downloads]);
});

test('a pinch sharpens what is in sight, and only that', async () => {
  const { page, context } = await sideBySide('/stripes.png', await stripes(), {
    css: '#plain { display: none }',
  });
  const devtools = await context.newCDPSession(page);
  const pinch = (pageScaleFactor) => devtools.send('Emulation.setPageScaleFactor', { pageScaleFactor });
  await pinch(4);
  await untilMade(page, [400, 100]);
  await pinch(3);
  await untilMade(page, [300, 300]);
  await pinch(1);
  await untilMade(page, [100, 100]);
});

test('the CSS that places a picture does so as in a plain <img>, also when it changes', async () => {
  const ramp = await drawn(160, 320, (x, y) => [x * 1.5, y * 0.75, (y * 2) % 256]);
  const { page, alike } = await sideBySide('/ramp.png', ramp, {
    css: '.picture { object-fit: cover; object-position: top }',
  });
  await alike('its first style');
  for (const style of [
    'object-position: 50% 25%',
    'object-position: right 0 bottom -30px',
    'object-position: 20px 10px',
    'object-fit: contain; object-position: 10px 0',
    'object-fit: none; object-position: 20% -40px',
    'object-fit: scale-down; object-position: right; border-radius: 20px; filter: invert(1)',
  ]) {
    const tag = await page.addStyleTag({ content: `.picture { ${style} }` });
    await alike(style);
    await tag.evaluate((element) => element.remove());
  }
});

test('object-position picks what a circle, rounded corners and a centre crop keep', async () => {
  const flag = await drawn(
    100,
    300,
    (_, y) =>
      [
        [255, 0, 0],
        [0, 255, 0],
        [0, 0, 255],
      ][Math.floor(y / 100)],
  );
  const { page } = await open({
    head: '<style>img, image-view { width: 100px; height: 100px; object-position: bottom }</style>',
    body: '<img><img style="height: auto"><img style="object-fit: cover"><img><image-view id=view src=/flag.png round-as-circle></image-view>',
    routes: { '/flag.png': flag },
  });
  await page.evaluate(() => {
    const flag = () => lib.ImageLoader.with().url('/flag.png');
    const requests = [
      flag().asCircle(),
      flag().asCircle(),
      flag().rectRoundCorner(30),
      flag().scale('centerCrop'),
    ];
    return Promise.all([reach(view), ...requests.map((request, i) => request.into(document.images[i]))]);
  });
  const seen = [];
  for (const each of await page.locator('img, image-view').all())
    seen.push(await colorsAt(each, [50, 50], [2, 2]));
  expect(seen).toEqual(['blue white', 'blue white', 'blue white', 'blue blue', 'blue white']);
});

test('an <img> inside <picture> shows the request, and the sources come back when it is cleared', async () => {
  const sources = '<source media="(min-width: 1px)" srcset="/red.png"><source srcset="/lime.png">';
  const { page } = await open({ body: `<picture>${sources}<img id=view src=/yellow.png></picture>` });
  const img = page.locator('img');
  await page.evaluate(() => lib.ImageLoader.with().url('/blue.png').into(view));
  expect(await colorsAt(img)).toBe('blue');
  await page.evaluate(() =>
    lib.ImageLoader.with()
      .url('/gone.png')
      .error('black')
      .into(view)
      .catch(() => {}),
  );
  expect(await colorsAt(img)).toBe('black');
  await page.evaluate(() => lib.ImageLoader.clearMemoryCache(view));
  expect(await page.evaluate(() => view.parentNode.innerHTML)).toContain(sources);
});

/** Twice as wide as high. Its middle follows the colour scheme on the left, and blinks on the right. */
const DRAWING = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20">
  <style>:root { --ink: red } @media (prefers-color-scheme: dark) { :root { --ink: blue } }</style>
  <script>try { localStorage.ran = 'yes' } catch {}</script>
  <rect width="100%" height="100%"/>
  <rect x="10" width="10" height="20" fill="var(--ink)"/>
  <rect x="20" width="10" height="20"><animate attributeName="fill" values="lime;yellow" calcMode="discrete" dur="0.9s" repeatCount="indefinite"/></rect>
</svg>`;

const openDrawing = (options = {}) =>
  sideBySide('/drawing.svg', DRAWING, {
    type: 'image/svg+xml',
    css: '.picture { object-fit: cover }',
    ...options,
  });

test('an SVG follows the colour scheme and plays, from the disk cache too', async () => {
  const { page } = await openDrawing();
  const untilSeen = async (color, x) => {
    for (const id of ['#plain', '#into', '#view']) {
      await waitFor(async () => (await colorsAt(page.locator(id), [x, 50])) === color, `${color} in ${id}`);
    }
  };
  await untilSeen('red', 5);
  await page.reload();
  await page.emulateMedia({ colorScheme: 'dark' });
  const { dataSource } = await page.evaluate(() => lib.ImageLoader.with().url('/drawing.svg').into(into));
  expect(dataSource).toMatch(/disk|memory/);
  await untilSeen('blue', 5);
  await untilSeen('lime', 95);
  await untilSeen('yellow', 95);
});

test("a live SVG that is opened in a tab runs no script as the app's origin", async () => {
  const { page, context } = await openDrawing();
  for (const address of await page.evaluate(() => [into.src, view.shadowRoot.querySelector('img').src])) {
    const tab = await context.newPage();
    await tab.goto(address);
    expect(await tab.evaluate(() => [origin, document.documentElement.localName])).toEqual(['null', 'svg']);
  }
  expect(await page.evaluate(() => localStorage.ran)).toBeUndefined();
});

test('an SVG is a still with a filter, with dontAnimate(), and where data URLs are forbidden', async () => {
  const { page } = await openDrawing();
  const addresses = await page.evaluate(async () => {
    const drawing = () => lib.ImageLoader.with().url('/drawing.svg');
    const addressOf = (request) => request.into(into).then(() => into.src.slice(0, 5));
    return [await addressOf(drawing().invertFilter()), await addressOf(drawing().dontAnimate())];
  });
  expect(addresses).toEqual(['blob:', 'blob:']);
  const strict = await openDrawing({ headers: { 'content-security-policy': "img-src 'self' blob:" } });
  for (const id of ['#into', '#view']) expect(await colorsAt(strict.page.locator(id), [5, 50])).toBe('red');
});

test("a loader's address of an animation stands still in a view until it is played", async () => {
  const frames = await Promise.all(
    ['red', 'blue'].map((background) =>
      sharp({ create: { width: 8, height: 8, channels: 3, background } })
        .png()
        .toBuffer(),
    ),
  );
  const gif = await sharp(frames, { join: { animated: true } })
    .gif({ delay: [100, 60_000] })
    .toBuffer();
  const { page, element } = await open({
    body: '<image-view id=view></image-view>',
    routes: { '/a.gif': gif },
  });
  await page.evaluate(() => {
    const request = ({ source: { url } }, consumer) =>
      consumer.onNewResult({ width: 8, height: 8, format: 'gif', frames: 2, url }, lib.IS_LAST);
    Object.assign(view, {
      loader: lib.ImageLoader.create({ engine: { name: 'cdn', request } }),
      src: '/a.gif',
    });
    return reach(view);
  });
  expect([await colorsAt(element), await page.evaluate(() => view.paused)]).toEqual(['red', true]);
  await page.evaluate(() => view.play());
  await waitFor(async () => (await colorsAt(element)) === 'blue', 'the second frame');
});
