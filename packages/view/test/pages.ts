import { fileURLToPath } from 'node:url';
import { expect } from '@jest/globals';
import sharp from 'sharp';
import { useBrowser } from '../../../test-support/browser/index.js';
import { plain, screenshotOf } from '../../../test-support/browser/pictures.js';
import { gate } from '../../../test-support/waiting.js';

export const packageFolder = fileURLToPath(new URL('..', import.meta.url));

export const png = (color, width = 64, height = 64) => plain(color, width, height).png().toBuffer();

/** A PNG whose pixels come from a formula. */
export function drawn(width, height, colorAt) {
  const data = Buffer.alloc(width * height * 3);
  for (let i = 0; i < width * height; i++) data.set(colorAt(i % width, Math.floor(i / width)), i * 3);
  return sharp(data, { raw: { width, height, channels: 3 } })
    .png()
    .toBuffer();
}

/** A route that answers once `open()` is called. */
export function held(body) {
  const opened = gate();
  return Object.assign(() => opened.then(() => body), { open: opened.open });
}

export const COLORS = {
  red: [255, 0, 0],
  lime: [0, 255, 0],
  blue: [0, 0, 255],
  yellow: [255, 255, 0],
  white: [255, 255, 255],
  black: [0, 0, 0],
};

/** The name of a colour, give or take a little, or else its numbers. */
export const nameOf = (pixel) =>
  Object.keys(COLORS).find((name) => COLORS[name].every((value, i) => Math.abs(value - pixel[i]) < 8)) ??
  pixel.join();

/** The colours on screen at these points of an element. Default: at its centre. */
export async function colorsAt(locator, ...points) {
  const { at } = await screenshotOf(locator);
  return (points.length > 0 ? points : [[]]).map((point) => nameOf(at(...point))).join(' ');
}

export function expectNear(pixel, expected, tolerance = 4) {
  expect(pixel.map((value, i) => (Math.abs(value - expected[i]) <= tolerance ? expected[i] : value))).toEqual(
    expected,
  );
}

/** Runs in the page, and gives its tests a few globals. */
function pageTools() {
  const nextFrames = async (count = 2) => {
    while (count-- > 0) await new Promise(requestAnimationFrame);
  };
  const tools = {
    nextFrames,
    events: [],
    async until(condition) {
      for (const giveUpAt = Date.now() + 30_000; !condition(); await nextFrames(1)) {
        if (Date.now() > giveUpAt) throw new Error(`never happened: ${condition}`);
      }
    },
    add(attributes = {}, parent = document.body) {
      const view = document.createElement('image-view');
      for (const [name, value] of Object.entries(attributes)) view.setAttribute(name, value);
      return parent.appendChild(view);
    },
    /** Waits for a state, and for the fade into it. */
    async reach(view, state = 'loaded') {
      const fades = () =>
        view.shadowRoot.getAnimations().filter((each) => each.effect.getTiming().iterations === 1);
      const images = () => [...view.shadowRoot.querySelectorAll('img')];
      await tools.until(
        () => view.state === state && !fades().length && images().every((image) => image.complete),
      );
    },
    /** The parts that are rendered, from the bottom. */
    shown: (view) =>
      [...view.shadowRoot.querySelectorAll('.layer')]
        .filter((layer) => layer.checkVisibility({ visibilityProperty: true }))
        .filter((layer) => layer.part.value !== 'image' || layer.querySelector('canvas'))
        .map((layer) => layer.part.value)
        .join(' '),
    /** The centre pixel of the newest picture. */
    pixel(view) {
      const canvas = [...view.shadowRoot.querySelectorAll('[part=image] canvas')].at(-1);
      const data = canvas?.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data;
      return data ? [...data.subarray(0, 3)].map((value) => Math.round(value / 255)).join('') : 'none';
    },
  };
  Object.assign(globalThis, tools);
  for (const type of ['load', 'error']) {
    document.addEventListener(
      type,
      ({ target }) => target.localName === 'image-view' && tools.events.push(type),
      true,
    );
  }
}

/** Opens pages that have the view, `CanvasLoader` with no automatic retries, and a plain PNG for each colour. */
export function useViews(defaults = {}) {
  const browser = useBrowser();
  return async ({ routes = {}, before = '', ...options } = {}) => {
    const colors = await Promise.all(
      Object.keys(COLORS).map(async (name) => [`/${name}.png`, await png(name)]),
    );
    const opened = await browser.open({
      head: '<style>body { margin: 0 } [id=view] { width: 100px; height: 100px }</style>',
      entry: `export * from '@imageloader/view';
        import { ImageLoader } from '@imageloader/core';
        ImageLoader.init({ retries: 0 });`,
      resolveDir: packageFolder,
      before: `(${pageTools})(); ${before}`,
      routes: { ...Object.fromEntries(colors), ...routes },
      ...defaults,
      ...options,
    });
    const asked = (path) => opened.site.requests.filter(({ url }) => url === path).length;
    return { ...opened, asked, element: opened.page.locator('image-view').first() };
  };
}
