// `npm start [-- <file or URL>]`: runs the main job on each engine, and draws every filter and shape side by side.
import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import {
  ImageLoadError,
  ImageLoader,
  type ImageLoaderInstance,
  type RequestBuilder,
} from '@imageloader/core';
import { outPath, servePhoto } from '../setting.js';
import { EDITS } from './edits.js';
import { OPERATIONS } from './operations.js';
import { drawSheet, type Group, TILE, type Tile } from './sheet.js';

const CALLS = { ...OPERATIONS, ...EDITS };

const ENGINES = ['sharp', 'jimp', 'canvas'] as const;

const given = process.argv[2] ?? (await servePhoto());

/** npm runs scripts in the project's folder, and names the user's own in INIT_CWD. */
const photoOn = (loader: ImageLoaderInstance) =>
  /^(https?|data):/i.test(given)
    ? loader.with().url(given)
    : loader.with().file(/^file:/i.test(given) ? given : resolve(process.env.INIT_CWD ?? '', given));

async function timed<T>(work: PromiseLike<T>): Promise<[T, string]> {
  const startedAt = performance.now();
  const value = await work;
  const ms = performance.now() - startedAt;
  return [value, `${ms.toFixed(ms < 10 ? 1 : 0)} ms`];
}

async function tileOf(request: RequestBuilder): Promise<Tile> {
  const [pixels, time] = await timed(request.asBitmap());
  return { pixels, caption: `${pixels.engine} · ${time}` };
}

async function main(): Promise<void> {
  const columns: Tile[][] = [];
  let about = '';
  for (const engine of ENGINES) {
    // No caches, so that each time is that of real work.
    const loader = ImageLoader.create({ engine, cacheSizeInM: 0, memoryCacheSizeInM: 0 });
    const path = outPath(`${engine}.png`);
    const chain = photoOn(loader).placeHolder('#eee', false).override(800, 600).rectRoundCorner(30).blur(40);
    const [{ width, height }, time] = await timed(chain.into(path));
    console.log(`${engine.padEnd(6)} ${width}×${height} in ${time.padStart(7)}  ${path}`);

    const source = await photoOn(loader).info();
    about = `${source.width}×${source.height} ${source.format.toUpperCase()}`;
    const { data } = await photoOn(loader)
      .override(TILE.width * 2, TILE.height * 2)
      .format('png')
      .toBuffer();
    const tiles: Tile[] = [];
    for (const apply of Object.values(CALLS))
      tiles.push(await tileOf(apply(loader.with().bytes(data).override(TILE.width, TILE.height))));
    const made = await loader.with().file(path).override(TILE.width, TILE.height).asBitmap();
    columns.push([{ pixels: made, caption: `${engine} · ${time}, start-up included` }, ...tiles]);
    await loader.dispose();
  }
  const labels = [
    'override(800, 600).rectRoundCorner(30).blur(40), from the full picture',
    ...Object.keys(CALLS),
  ];
  const groups: Group[] = labels.map((label, i) => ({ label, tiles: columns.map((tiles) => tiles[i]!) }));
  const heading = [
    'One call, three engines',
    `From a ${about}. Each engine makes its own 400×300 copy, and the times of the filters and shapes start from that.`,
  ];
  await writeFile(outPath('contact-sheet.png'), await drawSheet(groups, 3, heading).encode('png'));
  console.log(`\nEvery filter and shape on each engine: ${outPath('contact-sheet.png')}`);
}

await main().catch((error) => {
  if (!(error instanceof ImageLoadError)) throw error;
  console.error(`${error.code}: ${error.message}`);
  process.exitCode = 1;
});
