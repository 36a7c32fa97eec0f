import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives the run one temp folder, removed at the end, that also stands in for the user's cache folder. */
export default function setup() {
  const root = mkdtempSync(join(tmpdir(), 'imageloader-test-'));
  process.env.IMAGELOADER_TEST_ROOT = root;
  process.env.XDG_CACHE_HOME = join(root, 'cache');
  process.env.LOCALAPPDATA = join(root, 'cache');
  delete process.env.IMAGELOADER_ENGINE;
  process.on('exit', () => rmSync(root, { recursive: true, force: true }));
}
