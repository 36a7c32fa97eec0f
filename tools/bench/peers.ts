import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Installs what the benchmark compares with, unless that is done already, and resolves to its folder. */
export async function installPeers(): Promise<string> {
  const folder = fileURLToPath(new URL('peers', import.meta.url));
  const wanted = readFileSync(join(folder, 'package.json'), 'utf8');
  const stamp = join(folder, 'node_modules', '.installed-for');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return folder;
  // Through a shell because npm is a .cmd file on Windows. Its output goes to stderr, clear of the report.
  const { status } = spawnSync('npm install --no-package-lock --no-audit --no-fund', {
    cwd: folder,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) throw new Error(`npm install failed in ${folder}`);
  writeFileSync(stamp, wanted);
  return folder;
}
