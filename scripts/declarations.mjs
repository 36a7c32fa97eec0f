// Checks the packages' types and writes their declarations. Arguments go to `tsc --build`.
// The imaging package is not installed by itself, so core gets a copy of its declarations.
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { root, tsc } from './workspace.mjs';

const { status } = spawnSync(process.execPath, [tsc, '--build', ...process.argv.slice(2)], {
  cwd: root,
  stdio: 'inherit',
});
if (status !== 0) process.exit(status ?? 1);

const types = fileURLToPath(new URL('packages/core/dist/types', root));
const copy = join(types, 'imaging');
cpSync(fileURLToPath(new URL('packages/imaging/dist/types', root)), copy, { recursive: true });

for (const name of readdirSync(types, { recursive: true, encoding: 'utf8' })) {
  if (!name.endsWith('.d.ts')) continue;
  const path = join(types, name);
  const text = readFileSync(path, 'utf8');
  const way = relative(dirname(path), copy)
    .replaceAll('\\', '/')
    .replace(/^(?!\.)/, './');
  if (text.includes('@imageloader/imaging'))
    writeFileSync(path, text.replaceAll('@imageloader/imaging', way));
}
