// `npx tsx tools/corpus/editing.ts <sheet prefix> <photo>... [--engines sharp,jimp,canvas,chromium]`: draws each
// photo's smart crop, beside the centre and sharp's attention strategy, and the manual's recipes, on each engine.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { type EngineName, ImageLoader, type ImageLoaderInstance } from '@imageloader/core';
import sharp, { type Sharp } from 'sharp';
import { launchChromium } from '../../test-support/browser/chromium.js';
import { startSite } from '../../test-support/browser/site.js';
import { writeSheet } from './sheet.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { engines: { type: 'string', default: 'sharp,jimp,canvas,chromium' } },
});
const [prefix, ...photos] = positionals;
const engines = values.engines.split(',');
const BOX = { width: 120, height: 240 };

/** The smart crop, and the manual's recipes. It also runs in the page, so it uses nothing from outside. */
async function edit(loader: Pick<ImageLoaderInstance, 'with'>, url: string, box: typeof BOX) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100" width="100" height="100">
    <g fill="none" stroke="white" stroke-width="7"><circle cx="50" cy="50" r="44"/><path d="M66 35a22 22 0 1 0 0 30"/></g>
  </svg>`;
  const mark = loader.with().bytes(new TextEncoder().encode(svg));
  const crop = await loader
    .with()
    .url(url)
    .override(box.width, box.height)
    .smartCrop()
    .format('png')
    .toBuffer();
  const preview = await loader
    .with()
    .url(url)
    .override(1200, 1200)
    .sharpen(0.5)
    .watermark(mark, { position: 'center', scale: 0.12, margin: 90, opacity: 0.45, tile: true })
    .format('jpeg', { quality: 70 })
    .toBuffer();
  const avatar = await loader
    .with()
    .file(await (await fetch(url)).blob())
    .rotate(90)
    .crop({ x: 20, y: 10, width: 60, height: 80, unit: '%' })
    .override(512, 512)
    .scale('centerCrop')
    .format('jpeg', { quality: 85 })
    .maxFileSize(40_000)
    .toBuffer();
  if (avatar.data.length > 40_000) throw new Error(`the avatar of ${url} is over its budget`);
  const { dataUrl } = await loader.with().url(url).toPlaceholder();
  const files = [crop, preview, avatar].map(({ data }) =>
    btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join('')),
  );
  return [...files, dataUrl.split(',')[1]!];
}

const site = await startSite({ routes: { '*': ({ url }) => readFileSync(photos[Number(url!.slice(1))]!) } });
const urls = photos.map((_, index) => site.url(`/${index}`));

async function editAll(engine: string): Promise<string[][]> {
  const made: string[][] = [];
  if (engine !== 'chromium') {
    const loader = ImageLoader.create({ engine: engine as EngineName, cacheSizeInM: 0 });
    for (const url of urls) made.push(await edit(loader, url, BOX));
    return loader.dispose().then(() => made);
  }
  const browser = await launchChromium();
  const page = await browser.newPage();
  await page.goto(site.url());
  // tsx wraps the functions that it compiles in a call of `__name`.
  await page.evaluate('globalThis.__name = (f) => f; lib.ImageLoader.init({ cacheSizeInM: 0 })');
  for (const url of urls)
    made.push(await page.evaluate(`(${edit})(lib.ImageLoader, '${url}', ${JSON.stringify(BOX)})`));
  return browser.close().then(() => made);
}

async function pixelsOf(image: Sharp) {
  const { data, info } = await image.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

const results: string[][][] = [];
for (const engine of engines) results.push(await editAll(engine));
const [crops, previews, avatars] = [[], [], []] as Awaited<ReturnType<typeof pixelsOf>>[][][];
for (const [index, photo] of photos.entries()) {
  const on = (which: number, side?: number) =>
    Promise.all(
      results.map((made) =>
        pixelsOf(sharp(Buffer.from(made[index]![which]!, 'base64')).resize(side, side, { fit: 'inside' })),
      ),
    );
  // sharp cannot read HEIC, so it chooses from a copy.
  const { data } = await ImageLoader.with().file(photo).override(1024, 1024).format('png').toBuffer();
  const cover = (position: string) => pixelsOf(sharp(data).resize({ ...BOX, position }));
  const ours = await on(0);
  crops!.push([await pixelsOf(sharp(data)), await cover('centre'), await cover('attention'), ...ours]);
  previews!.push(await on(1));
  avatars!.push([...(await on(2, 160)), ...(await on(3, 160))]);
  const away = ours.map((crop) => crop.data.reduce((sum, c, i) => sum + Math.abs(c - ours[0]!.data[i]!), 0));
  console.log(
    basename(photo),
    ...away.map((sum, i) => `${engines[i]} ${(sum / (BOX.width * BOX.height * 3)).toFixed(1)}`),
  );
}
await writeSheet(crops!, `${prefix}-crops.png`);
await writeSheet(previews!, `${prefix}-previews.png`);
await writeSheet(avatars!, `${prefix}-avatars-and-placeholders.png`);
console.log(`Figures are each crop's mean difference from ${engines[0]}'s, out of 255.`);
console.log(`The crops are: whole, centre, attention, ${engines.join(', ')}.`);
await Promise.all([site.close(), ImageLoader.dispose()]);
