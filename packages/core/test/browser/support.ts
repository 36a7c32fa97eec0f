import { expect } from '@jest/globals';
import { plain, screenshotOf } from '../../../../test-support/browser/pictures.js';
import { gate, until } from '../../../../test-support/waiting.js';

export { useBrowser } from '../../../../test-support/browser/index.js';
export { until } from '../../../../test-support/waiting.js';
export { plain, screenshotOf };

export const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
];

export const png = (color, width = 400, height = 400) => plain(color, width, height).png().toBuffer();

/** In the page, `load(url)` begins a request, `start(handle)` keeps one as `done`, and `outcome(handle)` is what became of it. */
export const entry = `
  import { ImageLoader } from '@imageloader/core';
  globalThis.load = (url) => ImageLoader.with().url(url);
  globalThis.outcome = (handle) => handle.then(({ dataSource }) => dataSource, ({ code, message }) => code + ': ' + message);
  globalThis.start = (handle) => void (globalThis.done = handle);
  globalThis.frame = () => new Promise(requestAnimationFrame);
`;

/** The three kinds of element, each 100 by 100 and known in the page as `box`. */
export const ELEMENTS = ['img', 'canvas', 'div'].map((tag) => [
  tag,
  `<${tag} id="box" style="display:block;width:100px;height:100px">${tag === 'img' ? '' : `</${tag}>`}`,
]);

export const IMG = ELEMENTS[0][1];

export const near = (actual, expected, tolerance = 8) =>
  actual.every((value, i) => Math.abs(value - expected[i]) <= tolerance);

export async function expectColor(page, expected, x?, y?) {
  const actual = (await screenshotOf(page.locator('#box'))).at(x, y);
  expect(near(actual, expected) ? expected : actual).toEqual(expected);
}

export const untilColor = (page, expected, x?, y?) =>
  until(
    async () => near((await screenshotOf(page.locator('#box'))).at(x, y), expected),
    `the colour ${expected}`,
  );

/** A route that answers once it is opened. */
export function held(body) {
  const opened = gate();
  return Object.assign(() => opened.then(() => body), { open: opened.open });
}

export const missing = (_, response) => void response.writeHead(404).end();

/** Counts in `live` the object URLs and bitmaps of the main thread. */
export function countResources() {
  globalThis.live = new Set();
  const { createObjectURL, revokeObjectURL } = URL;
  const { close } = ImageBitmap.prototype;
  const create = createImageBitmap;
  const keep = (made) => live.add(made) && made;
  URL.createObjectURL = (blob) => keep(createObjectURL(blob));
  URL.revokeObjectURL = (url) => live.delete(url) && revokeObjectURL(url);
  globalThis.createImageBitmap = (...given) => create(...given).then(keep);
  ImageBitmap.prototype.close = function () {
    live.delete(this);
    close.call(this);
  };
}
