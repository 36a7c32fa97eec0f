import type { ImageLoader } from '@imageloader/core';
import { launchChromium } from '../../test-support/browser/chromium.js';
import { startSite } from '../../test-support/browser/site.js';
import { gridOf } from './grid.js';
import type { Subject } from './subject.js';

/** The page's globals. */
declare const lib: { ImageLoader: typeof ImageLoader };
declare const measure: typeof gridOf;

export async function chromiumSubject(): Promise<Subject> {
  const files: Uint8Array[] = [];
  const browser = await launchChromium();
  const site = await startSite({ routes: { '*': ({ url }) => files[Number(url!.slice(1))] } });
  const serve = (bytes: Uint8Array) => site.url(`/${files.push(bytes) - 1}`);
  const page = await browser.newPage();
  await page.goto(site.url());
  // tsx wraps the functions that it compiles in a call of `__name`.
  await page.evaluate(
    `globalThis.__name = (f) => f; globalThis.measure = ${gridOf}; lib.ImageLoader.init({ cacheSizeInM: 0 })`,
  );
  return {
    read: (bytes) =>
      page.evaluate(async (url) => {
        const bitmap = await lib.ImageLoader.with().url(url).asBitmap();
        const { frames } = await lib.ImageLoader.with().url(url).info();
        return { width: bitmap.width, height: bitmap.height, grid: measure(bitmap), frames };
      }, serve(bytes)),
    async atWidth(bytes, wanted) {
      const { text, ...size } = await page.evaluate(
        async ([url, wanted]) => {
          const load = lib.ImageLoader.with().url(url).override(wanted);
          const { width, height, data } = await load.asBitmap();
          return { width, height, text: data.join() };
        },
        [serve(bytes), wanted] as const,
      );
      return { ...size, data: text.split(',').map(Number) };
    },
    async toGif(bytes) {
      const written = await page.evaluate(async (url) => {
        const { data } = await lib.ImageLoader.with().url(url).override(24, 24).format('gif').toBuffer();
        return [...data];
      }, serve(bytes));
      return Uint8Array.from(written);
    },
    async close() {
      await browser.close();
      await site.close();
    },
  };
}
