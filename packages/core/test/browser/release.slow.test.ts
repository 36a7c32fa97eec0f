import { expect, test } from '@jest/globals';
import {
  countResources,
  ELEMENTS,
  entry,
  expectColor,
  held,
  IMG,
  png,
  RED,
  until,
  useBrowser,
} from './support.js';

const browser = useBrowser();
const red = await png('#f00', 16, 16);
const open = (body, routes = {}) =>
  browser.open({ entry, body, routes: { '*': red, ...routes }, before: countResources });

test('after 1,000 swaps, only what the memory cache holds is left', async () => {
  const { page } = await open(ELEMENTS.map(([, markup]) => markup).join(''));
  const left = await page.evaluate(async () => {
    const { ImageLoader, SharedReference } = lib;
    ImageLoader.init({ memoryCacheSizeInM: 0.05, cacheSizeInM: 0 });
    const elements = [...document.body.children];
    const bytes = new Uint8Array(await (await fetch('/red')).arrayBuffer());
    for (let i = 0; i < 1000; i++) {
      const request = ImageLoader.with().bytes(bytes).cacheKey(`${i}`).placeHolder('/dot');
      const done = outcome(
        (i % 10 ? request : request.invertFilter().animate('crossFade')).into(elements[i % 3]),
      );
      // Some finish, some are replaced at once, and some half way.
      if (i % 4 === 0) await done;
      else if (i % 4 === 1) await new Promise((resolve) => setTimeout(resolve));
    }
    await Promise.all(elements.map((element) => load('/last').into(element)));
    for (const element of elements) ImageLoader.clearMemoryCache(element);
    await new Promise((resolve) => setTimeout(resolve, 500));
    const cached = [live.size, ImageLoader.stats().memory.entries];
    ImageLoader.clearMemory();
    return { cached, live: live.size, references: SharedReference.reportData() };
  });
  expect(left.cached[0]).toBeLessThanOrEqual(left.cached[1]);
  expect(left.cached[1]).toBeGreaterThan(5);
  expect([left.live, left.references]).toEqual([0, {}]);
});

test('an evicted picture keeps its URL until the last element lets go', async () => {
  const { page } = await open(`${IMG}<img id="other" width="100" height="100">`);
  const counts = await page.evaluate(async () => {
    await Promise.all([box, other].map((element) => load('/red').into(element)));
    await lib.ImageLoader.evict('/red');
    load(null).into(other);
    const whileShown = [live.size, (await fetch(box.src)).ok];
    load(null).into(box);
    return [whileShown, live.size];
  });
  expect(counts).toEqual([[1, true], 0]);
});

test('a removed element holds nothing, and shows its picture again when it comes back', async () => {
  const { page } = await open(IMG);
  const counts = await page.evaluate(async () => {
    globalThis.kept = box;
    await load('/red').skipMemoryCache().into(box);
    document.body.append(document.createElement('p'), box);
    await frame();
    const moved = live.size;
    box.remove();
    await frame();
    return [moved, live.size];
  });
  expect(counts).toEqual([1, 0]);
  await page.evaluate(() => document.body.append(kept));
  await page.waitForFunction(() => box.naturalWidth > 0);
  await expectColor(page, RED);
});

test('an element that is only dropped frees its picture when it is collected', async () => {
  const { page } = await open('');
  const shown = await page.evaluate(async () => {
    await Promise.all(
      ['img', 'canvas', 'div'].map((tag) =>
        load(`/${tag}`).skipMemoryCache().into(document.createElement(tag)),
      ),
    );
    return live.size;
  });
  expect(shown).toBeGreaterThan(0);
  await until(async () => {
    await page.requestGC();
    return page.evaluate(() => live.size === 0);
  });
});

test('removing a context or a target, in a shadow tree too, aborts its download', async () => {
  const { page, site } = await open('<div id="host"></div>', { '*': held(red) });
  await page.evaluate(() => {
    const shadow = host.attachShadow({ mode: 'closed' });
    shadow.innerHTML = '<section><p></p><img width="9" height="9"></section>';
    globalThis.section = shadow.firstChild;
    const [context, target] = section.children;
    globalThis.done = [lib.ImageLoader.with(context).url('/a').asBitmap(), load('/b').into(target)].map(
      outcome,
    );
  });
  await until(() => site.requests.length === 2);
  const outcomes = await page.evaluate(() => {
    section.remove();
    return Promise.all(done);
  });
  expect(outcomes).toEqual(Array(2).fill(expect.stringMatching(/^CANCELLED/)));
  await until(() => site.requests.every(({ socket }) => socket.destroyed));
});
