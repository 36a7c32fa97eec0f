import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChromium } from './browser/find.mjs';

/** Gives the run a Chromium, and one temp folder that also stands in for the user's cache folder and is removed at the end. */
export default async function setup() {
  const root = mkdtempSync(join(tmpdir(), 'imageloader-test-'));
  process.env.IMAGELOADER_TEST_ROOT = root;
  process.env.XDG_CACHE_HOME = join(root, 'cache');
  process.env.LOCALAPPDATA = join(root, 'cache');
  delete process.env.IMAGELOADER_ENGINE;
  // A packaged Chromium is unpacked here, once, because test files that did it at the same time would collide.
  // If there is none to be had, the tests that need it say so.
  await findChromium().then(
    (path) => Object.assign(process.env, { CHROMIUM_PATH: path }),
    () => {},
  );
  process.on('exit', () => rmSync(root, { recursive: true, force: true }));
}
