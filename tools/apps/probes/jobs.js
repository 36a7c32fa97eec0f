// What every app does with its loader, in a page or on a server. checks/jobs.ts judges the report.
import { ContainerModule, ImageLoader, TYPES } from '@imageloader/core';
import { runConformance } from '@imageloader/core/testing';
import posterize from './posterize.js';

const toBase64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

const outcomeOf = (load) =>
  load.then(
    ({ engine, width, height, data, bitmap }) => ({
      engine,
      width,
      height,
      data: toBase64(data ?? bitmap.data),
    }),
    (error) => ({ error: `${error.code} ${error.message}` }),
  );

export const mainJob = (loader, url) =>
  loader.with().url(url).placeHolder('#eee', false).override(800, 600).rectRoundCorner(30).blur(40);

export const runMainJob = (loader, url) => outcomeOf(mainJob(loader, url).format('png').toBuffer());

/** Reads every kind of file, and writes every format. Between them they need each worker and Wasm file. */
export async function runJobs(engine, origin) {
  let clockReads = 0;
  const now = () => {
    clockReads++;
    return Date.now();
  };
  const modules = [new ContainerModule(({ rebind }) => void rebind(TYPES.Clock).toConstantValue({ now }))];
  const loader = ImageLoader.create({ engine, modules, cacheSizeInM: 0 });
  const report = { read: {}, written: {}, warnings: [] };
  loader.on('warning', ({ message }) => report.warnings.push(message));
  const load = (name) => loader.with().url(`${origin}/${encodeURIComponent(name)}`);

  report.main = await runMainJob(loader, `${origin}/photo.jpg`);
  report.heavy = await outcomeOf(load('PNG').override(800, 400).sketchFilter().format('png').toBuffer());
  report.animation = await outcomeOf(load('animated GIF').override(32).toBuffer());
  for (const name of await (await fetch(`${origin}/cards.json`)).json())
    report.read[name] = await outcomeOf(load(name).asBitmap());
  for (const format of ['jpeg', 'png', 'webp', 'gif', 'avif'])
    report.written[format] = await outcomeOf(load('24-bit BMP').format(format, { quality: 90 }).toBuffer());
  await loader.dispose();

  // On a loader of its own, since in a bundle it warns that it cannot go to a worker.
  const extended = ImageLoader.create({ engine, operations: [posterize], cacheSizeInM: 0 });
  extended.on('warning', () => {});
  report.operation = await outcomeOf(extended.with().url(`${origin}/PNG`).apply('posterize', 2).asBitmap());
  await extended.dispose();
  return { ...report, clockReads };
}

/** A minifier can change any line, so a bundle goes through the whole suite. */
export const conformanceOf = (Loader) => runConformance(() => new Loader());
