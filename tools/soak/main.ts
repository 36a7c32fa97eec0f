// `npm run soak [-- <loads>]`: mixed loads through a faulty origin. Fails unless memory and open files level off,
// the disk stays within its limit, every picture is right and no reference is left.
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DiskCacheStrategy, ImageLoadError, ImageLoader, SharedReference } from '@imageloader/core';
import { colorOf, PICTURES, randomNumbers, startFaultyOrigin } from './origin.js';

const LOADS = Number(process.argv[2] ?? 10_000);
const ROUNDS = 10;
const AT_ONCE = 40;
const MB = 2 ** 20;
const DISK_MB = 20;

const origin = await startFaultyOrigin();
const cacheDir = mkdtempSync(join(tmpdir(), 'imageloader-soak-'));
const loader = ImageLoader.create({
  cacheDir,
  cacheSizeInM: DISK_MB,
  memoryCacheSizeInM: 8,
  timeoutMs: 1000,
  retries: 1,
});
const random = randomNumbers(2);
const pick = <T>(choices: readonly T[]) => choices[Math.floor(random() * choices.length)]!;
const outcomes: Record<string, number> = {};

async function load(): Promise<string> {
  // Some pictures are far more popular than others.
  const id = Math.floor(random() ** 3 * PICTURES);
  const url = `http://127.0.0.1:${(origin.address() as AddressInfo).port}/${id}`;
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

function measure(loads: number) {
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
  const inMb = (bytes: number) => Math.round((bytes / MB) * 10) / 10;
  const openFiles = existsSync('/dev/fd')
    ? readdirSync('/dev/fd').length
    : process.getActiveResourcesInfo().length;
  return { loads, rssMb: inMb(rss), heapMb: inMb(heapUsed + arrayBuffers), openFiles, diskMb: inMb(disk) };
}

const samples: ReturnType<typeof measure>[] = [];
let started = 0;
for (let round = 1; round <= ROUNDS; round++) {
  const lane = async () => {
    while (started < (LOADS * round) / ROUNDS) {
      started++;
      const outcome = await load().catch((error) =>
        error instanceof ImageLoadError ? error.code : 'UNCODED',
      );
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, lane));
  samples.push(measure(started));
}
await loader.dispose();
origin.close().closeAllConnections();
rmSync(cacheDir, { recursive: true });

/** Compares the last three samples with the third to fifth, by their medians: one sample can catch a collection half done. */
function levelsOff(name: 'rssMb' | 'heapMb' | 'openFiles'): boolean {
  const [early = 0, late = 0] = [samples.slice(2, 5), samples.slice(7)].map(
    (three) => three.map((sample) => sample[name]).sort((a, b) => a - b)[1],
  );
  return late <= 1.25 * early;
}

const verdicts = {
  'resident memory levels off': levelsOff('rssMb'),
  'the heap levels off': levelsOff('heapMb'),
  'open files level off': levelsOff('openFiles'),
  'the disk stays within its limit': samples.every(({ diskMb }) => diskMb <= DISK_MB),
  'every picture is right, and every error coded':
    !outcomes.WRONG && !outcomes.UNCODED && outcomes.right! > LOADS / 2,
  'no reference is left': Object.keys(SharedReference.reportData()).length === 0,
};
console.table(samples);
console.log(outcomes);
for (const [promise, kept] of Object.entries(verdicts)) console.log(`${kept ? 'yes' : 'NO '}  ${promise}`);
process.exitCode = Object.values(verdicts).every(Boolean) ? 0 : 1;
