import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  DiskCacheStrategy,
  ImageLoadError,
  ImageLoader,
  type ImageLoaderInstance,
  SharedReference,
} from '@imageloader/core';
import { colorOf, PICTURES, startFaultyOrigin } from './origin.js';
import { randomNumbers } from './random.js';
import { inMb, inRounds, levelsOff, type Report } from './rounds.js';

const AT_ONCE = 40;
const DISK_MB = 20;

const { random, pick } = randomNumbers(2);

async function load(loader: ImageLoaderInstance, port: number): Promise<string> {
  // Some pictures are far more popular than others.
  const id = Math.floor(random() ** 3 * PICTURES);
  const url = `http://127.0.0.1:${port}/${id}`;
  const width = pick([32, 64, 120]);
  const request = loader
    .with()
    .url(url)
    .override(width)
    .scope(pick(['ann', 'bob']));
  if (random() < 0.2) request.diskCacheStrategy(pick(Object.values(DiskCacheStrategy)));
  if (random() < 0.2) request.blur(3).rectRoundCorner(6);
  if (random() < 0.1) request.thumbnail(0.25);
  if (random() < 0.01) await loader.evict(url);
  if (random() < 0.002) loader.trimMemory(pick([15, 80]));
  if (random() < 0.3) return (await request.format('png').toBuffer()).width === width ? 'right' : 'WRONG';
  const handle = request.asReference();
  if (random() < 0.1) setTimeout(() => handle.cancel(), random() * 20);
  const reference = await handle;
  const pixel = reference.get().getPixel(width / 2, 12);
  reference.close();
  const { r, g, b } = colorOf(id);
  return (pixel & 0xffffff) === ((r << 16) | (g << 8) | b) ? 'right' : 'WRONG';
}

function measure(cacheDir: string) {
  globalThis.gc?.();
  const { rss, heapUsed, arrayBuffers } = process.memoryUsage();
  const files = readdirSync(cacheDir, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const disk = files.reduce(
    (sum, { parentPath, name }) =>
      sum + (statSync(join(parentPath, name), { throwIfNoEntry: false })?.size ?? 0),
    0,
  );
  const openFiles = existsSync('/dev/fd')
    ? readdirSync('/dev/fd').length
    : process.getActiveResourcesInfo().length;
  return { rssMb: inMb(rss), heapMb: inMb(heapUsed + arrayBuffers), openFiles, diskMb: inMb(disk) };
}

/** One loader, with mixed loads through a faulty origin. */
export async function soakLoader(loads: number): Promise<Report> {
  const origin = await startFaultyOrigin();
  const { port } = origin.address() as AddressInfo;
  const cacheDir = mkdtempSync(join(tmpdir(), 'imageloader-soak-'));
  const loader = ImageLoader.create({
    cacheDir,
    cacheSizeInM: DISK_MB,
    memoryCacheSizeInM: 8,
    timeoutMs: 1000,
    retries: 1,
  });
  const { samples, outcomes } = await inRounds(loads, AT_ONCE, {
    request: () =>
      load(loader, port).catch((error) => (error instanceof ImageLoadError ? error.code : 'UNCODED')),
    sample: async () => measure(cacheDir),
  });
  await loader.dispose();
  origin.close().closeAllConnections();
  rmSync(cacheDir, { recursive: true });
  const verdicts = {
    'resident memory levels off': levelsOff(samples, 'rssMb'),
    'the heap levels off': levelsOff(samples, 'heapMb'),
    'open files level off': levelsOff(samples, 'openFiles'),
    'the disk stays within its limit': samples.every(({ diskMb }) => diskMb <= DISK_MB),
    'every picture is right, and every error coded':
      !outcomes.WRONG && !outcomes.UNCODED && outcomes.right! > loads / 2,
    'no reference is left': Object.keys(SharedReference.reportData()).length === 0,
  };
  return { samples, outcomes, verdicts };
}
