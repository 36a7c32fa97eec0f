import { execFile } from 'node:child_process';
import { mkdtemp, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { build } from 'esbuild';
import sharp from 'sharp';
import { times } from '../fixtures/binary.js';
import { gif } from '../fixtures/gif.js';
import { ANIMATIONS, bytesOf } from '../fixtures/samples.js';
import { failureOf, loaderFor } from './engines.js';

const here = fileURLToPath(new URL('.', import.meta.url));

/** The lines that a program prints. It must end by itself, sooner than an idle worker does. */
async function linesOf(...args) {
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: here, timeout: 14_000 });
  return stdout.trim().split('\n');
}

/** Loads each file in turn, and prints its result and how many threads have been started. */
const program = (engine, ...names) => `
  import { ImageLoader } from '@imageloader/core';
  let threads = 0;
  process.on('worker', () => threads++);
  ImageLoader.init({ engine: ${engine}, cacheSizeInM: 0 });
  for (const file of ${JSON.stringify(names.map((name) => bytesOf(name).toString('base64')))}) {
    const { format, frames } = await ImageLoader.with().bytes(Buffer.from(file, 'base64')).override(32).toBuffer();
    console.log(format, frames, String(threads));
  }`;

describe.each(['sharp', 'canvas'])('%s', (engine) => {
  const load = loaderFor(engine, { concurrency: { cpu: 64 } });

  test('threads start with the first file that needs the codecs, and keep no process alive', async () => {
    const code = program(`'${engine}'`, 'baseline JPEG', 'HEIC', '24-bit BMP', 'animated GIF');
    expect(await linesOf('--input-type=module', '-e', code)).toEqual([
      'jpeg 1 0',
      'jpeg 1 1',
      'jpeg 1 1',
      'gif 3 2',
    ]);
  });

  test('more animations at once than there are threads all finish', async () => {
    const results = await Promise.all(
      times(24, (i) =>
        load(ANIMATIONS.gif(0))
          .override(8 + i)
          .toBuffer(),
      ),
    );
    const written = await Promise.all(results.map(({ data }) => sharp(data).metadata()));
    expect(written.map(({ width, pages }) => [width, pages])).toEqual(times(24, (i) => [8 + i, 3]));
  });

  test('animations that are damaged or cancelled half way give their threads back', async () => {
    const long = gif(
      32,
      32,
      times(200, (n) => ({ indexAt: (x) => (x + n) % 8 })),
    );
    // No code can be this wide.
    const damaged = Buffer.from(ANIMATIONS.gif(0));
    damaged[damaged.lastIndexOf('2c0000000040002000', -1, 'hex') + 10] = 12;
    for (let i = 0; i < 6; i++) {
      expect((await failureOf(load(damaged).override(16).toBuffer())).code).toBe('CORRUPT_IMAGE');
      const handle = load(long).override(400).toBuffer();
      setTimeout(() => handle.cancel(), 10 * i);
      expect((await failureOf(handle)).code).toBe('CANCELLED');
    }
    expect((await load(long).override(16).toBuffer()).frames).toBe(200);
  });
});

test('an app that has bundled its engine, and so has no worker file, decodes on its own thread', async () => {
  const folder = await mkdtemp(join(process.env.IMAGELOADER_TEST_ROOT, 'bundled-'));
  const contents = `import { SharpLoader } from '@imageloader/engine-sharp';
    ${program('new SharpLoader()', '24-bit BMP', 'animated GIF')}`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: here },
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
    external: ['sharp', 'libheif-js', 'undici'],
  });
  await symlink(
    join(here, '..', '..', '..', 'engine-sharp', 'node_modules'),
    join(folder, 'node_modules'),
    'junction',
  );
  await writeFile(join(folder, 'app.mjs'), outputFiles[0].text);
  expect(await linesOf(join(folder, 'app.mjs'))).toEqual(['jpeg 1 0', 'gif 3 0']);
});
