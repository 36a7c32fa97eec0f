import { expect, test } from '@jest/globals';
import { png, useViews } from './pages.js';

const open = useViews();

/** Runs in the page, and keeps every object URL and view canvas that is made. */
function track() {
  const { createObjectURL, revokeObjectURL } = URL;
  const { createElement } = Document.prototype;
  const urls = new Set();
  const canvases = [];
  URL.createObjectURL = (blob) => {
    const url = createObjectURL(blob);
    urls.add(url);
    return url;
  };
  URL.revokeObjectURL = (url) => urls.delete(url) && revokeObjectURL(url);
  Document.prototype.createElement = function (tag) {
    const element = createElement.call(this, tag);
    if (tag === 'canvas') canvases.push(element);
    return element;
  };
  window.live = () => ({
    urls: urls.size,
    canvases: canvases.filter(
      (canvas) => canvas.width > 0 && canvas.parentNode?.className.includes('picture'),
    ).length,
    references: Object.values(lib.SharedReference.reportData()).reduce((sum, count) => sum + count, 0),
  });
}

test('after 1,000 swaps nothing is left but what the memory cache holds', async () => {
  const { page } = await open({ routes: { '*': await png('blue', 32, 32) }, before: `(${track})()` });
  const { during, afterRemoval, afterClear, entries, loads } = await page.evaluate(async () => {
    lib.ImageLoader.init({ cacheSizeInM: 0, memoryCacheSizeInM: 0.1 });
    const views = ['', 'true', 'false', 'false'].map((keep) =>
      add({ id: 'view', 'keep-previous-image': keep, 'placeholder-image': '00TI:j' }),
    );
    const swap = async (view, lane) => {
      for (let i = 0; i < 250; i++) {
        view.src = `/${lane % 3}-${i}.png`;
        // Every third load is abandoned on its way.
        await new Promise((resolve) =>
          i % 3 === 1 ? setTimeout(resolve) : Object.assign(view, { onload: resolve }),
        );
      }
      await reach(view);
    };
    await Promise.all(views.map(swap));
    const during = live();
    for (const view of views) view.remove();
    await until(() => Object.values(lib.ImageLoader.stats().queues).every(({ running }) => running === 0));
    await nextFrames();
    const [afterRemoval, { entries }] = [live(), lib.ImageLoader.stats().memory];
    lib.ImageLoader.clearMemory();
    return { during, afterRemoval, afterClear: live(), entries, loads: events.length };
  });
  expect(loads).toBeGreaterThan(660);
  expect(during.canvases).toBe(4);
  expect(entries).toBeGreaterThan(0);
  expect(afterRemoval).toMatchObject({ urls: entries, canvases: 0 });
  expect(afterClear).toEqual({ urls: 0, canvases: 0, references: 0 });
});

test("a loader's ImageBitmaps are all closed after 1,000 swaps, and none while it is shown", async () => {
  const { page } = await open({ body: '<image-view id=view></image-view>' });
  const counts = await page.evaluate(async () => {
    const bitmaps = [];
    async function request(_config, consumer) {
      const drawable = await createImageBitmap(new ImageData(4, 4));
      const reference = lib.CloseableReference.of(drawable, () => drawable.close());
      bitmaps.push(drawable);
      consumer.onNewResult({ width: 4, height: 4, format: 'png', drawable, reference }, 1);
      reference.close();
    }
    view.loader = lib.ImageLoader.create({ engine: { name: 'bitmaps', request } });
    for (let i = 0; i < 1000; i++)
      await new Promise((onload) => Object.assign(view, { src: `/${i}`, onload }));
    const count = () => bitmaps.filter(({ width }) => width > 0).length;
    await nextFrames();
    const shown = count();
    view.remove();
    await null;
    return [bitmaps.length, shown, count()];
  });
  expect(counts).toEqual([1000, 1, 0]);
});

test('removed views are collected, though they shared a hierarchy that lives on', async () => {
  const { page } = await open();
  await page.evaluate(async () => {
    window.hierarchy = new lib.HierarchyBuilder().setPlaceholderImage('/red.png').build();
    const views = Array.from({ length: 20 }, () =>
      Object.assign(add({ width: 9, height: 9, src: '/blue.png' }), { hierarchy }),
    );
    await Promise.all(views.map((view) => reach(view)));
    window.references = views.map((view) => new WeakRef(view));
    document.body.replaceChildren();
    await nextFrames(3);
  });
  await page.requestGC();
  await page.requestGC();
  expect(await page.evaluate(() => references.filter((reference) => reference.deref()).length)).toBe(0);
});
