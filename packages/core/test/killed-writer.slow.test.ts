import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from '@jest/globals';
import { createLoader, nodeArguments, noise, ROOT, sleep, startOrigin, tempFolder } from './support.js';

const literal = JSON.stringify;

test('a writer killed at 100 random moments never leads to a wrong or broken picture', async () => {
  const cacheDir = tempFolder();
  const PATHS = 6;
  // Each path has two versions, and the writer keeps replacing one with the other.
  const files = await Promise.all(Array.from({ length: 2 * PATHS }, (_, i) => noise(200, 200, i + 1)));
  const pixels = await Promise.all(
    files.map(async (bytes) =>
      Buffer.from((await createLoader({ cacheSizeInM: 0 }).with().bytes(bytes).asBitmap()).data),
    ),
  );
  const origin = await startOrigin(({ url }, _, n) => files[2 * Number(url.slice(1)) + ((n >> 3) % 2)]);
  const writer = `
    const loader = ImageLoader.create({ cacheDir: ${literal(cacheDir)}, cacheSizeInM: 2, memoryCacheSizeInM: 0 });
    const load = (path) => loader.with().url('${origin.base}/' + path).freshness('revalidate').asBitmap();
    await Promise.all(Array.from({ length: ${PATHS} }, (_, path) => load(path)));
    console.log('writing');
    await Promise.all(Array.from({ length: ${PATHS} }, async (_, path) => { for (let i = 0; i < 500; i++) await load(path); }));`;
  let [state, found] = [7, 0];
  async function killAndCheck() {
    const child = spawn(process.execPath, nodeArguments(writer), {
      cwd: ROOT,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const exit = once(child, 'exit');
    await Promise.race([once(child.stdout, 'data'), exit]);
    state = (state * 48271) % 2147483647;
    await sleep(state % 70);
    child.kill('SIGKILL');
    expect((await exit)[1]).toBe('SIGKILL');
    const reader = createLoader({ cacheDir, cacheSizeInM: 2 });
    for (let path = 0; path < PATHS; path++) {
      const outcome = await reader
        .with()
        .url(origin.url(`/${path}`))
        .onlyFromCache()
        .asBitmap()
        .catch((error) => error);
      if (outcome.code === 'NOT_CACHED') continue;
      found++;
      expect(outcome.code ?? pixels.findIndex((known) => known.equals(Buffer.from(outcome.data))) >> 1).toBe(
        path,
      );
    }
    expect(reader.warnings).toEqual([]);
    await reader.dispose();
  }
  for (let round = 0; round < 50; round++) await Promise.all([killAndCheck(), killAndCheck()]);
  expect(found).toBeGreaterThan(200);
}, 600_000);
