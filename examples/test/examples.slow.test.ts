import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import sharp from 'sharp';
import { tempFolder } from '../../test-support/folders.js';
import { failure } from '../../test-support/waiting.js';

async function run(name, args = [], env = {}) {
  const out = tempFolder();
  const file = fileURLToPath(new URL(`../src/${name}.ts`, import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', file, ...args], {
    env: { ...process.env, IMAGELOADER_EXAMPLES_OUT: out, XDG_CACHE_HOME: out, ...env },
  });
  return { stdout, metadata: (written) => sharp(join(out, written)).metadata() };
}

test.each([
  ['chain', '800×600 png by sharp, from network', 'chain.png', 800],
  [
    'choose-engine',
    'by-name.png by sharp\nby-environment.png by jimp\nby-instance.png by canvas',
    'by-instance.png',
    256,
  ],
  ['custom-loader', '400×200 webp by cdn', 'cdn.webp', 400],
  ['custom-renderer', 'by pixel-art, from local\n480×360 by pixel-art, from memory', 'pixel-art.webp', 480],
  ['rebind-service', 'the bucket was asked for', 'bucket.jpg', 320],
])('the example %s runs, writes its picture and exits', async (name, printed, written, width) => {
  const { stdout, metadata } = await run(name);
  expect(stdout).toContain(printed);
  expect((await metadata(written)).width).toBe(width);
});

test("the contact sheet takes a file relative to the user's folder, and explains one that is missing", async () => {
  const folder = tempFolder();
  const create = { width: 300, height: 600, channels: 3, background: 'teal' };
  writeFileSync(join(folder, 'my photo.jpg'), await sharp({ create }).jpeg().toBuffer());
  const { metadata } = await run('contact-sheet/main', ['my photo.jpg'], { INIT_CWD: folder });
  for (const engine of ['sharp', 'jimp', 'canvas']) {
    expect(await metadata(`${engine}.png`)).toMatchObject({ width: 300, height: 600, hasAlpha: true });
  }
  expect((await metadata('contact-sheet.png')).width).toBeGreaterThan(1000);
  const error = await failure(run('contact-sheet/main', ['other.jpg'], { INIT_CWD: folder }));
  expect(error.stderr).toMatch(/^NOT_FOUND: .*other\.jpg does not exist/);
});
