// Checks the packages' types and writes their declarations. With --force it checks unchanged files too.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packages, root, tsc } from './workspace.mjs';

/** @param {string} project */
function check(project) {
  const flags = process.argv.filter((flag) => flag === '--force');
  const { status } = spawnSync(process.execPath, [tsc, '--build', project, ...flags], {
    cwd: root,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string} path */
const inPackages = (path) => fileURLToPath(new URL(`packages/${path}`, root));

const types = inPackages('core/dist/types');
const imaging = join(types, 'imaging');

/**
 * The imaging package is not installed by itself, so core's declarations include a copy of it.
 * @param {string} from
 * @param {string} to
 */
function copy(from, to) {
  for (const name of readdirSync(from, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.d.ts')) continue;
    const path = join(to, name);
    const way = relative(dirname(path), imaging)
      .replaceAll('\\', '/')
      .replace(/^(?!\.)/, './');
    const text = readFileSync(join(from, name), 'utf8').replaceAll('@imageloader/imaging', way);
    // A file that is left alone keeps its time, so the packages that import it are not checked again.
    if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

check('packages/core');
copy(inPackages('core/out/types'), types);
copy(inPackages('imaging/dist/types'), imaging);
check('.');

// `require()` gets declarations of its own, which lead to the same types: a class must be one type however it is reached.
for (const { path, manifest } of packages) {
  for (const { types } of Object.values(manifest.exports)) {
    if (types?.require)
      writeFileSync(join(path, types.require), `export * from './${basename(types.default, '.d.ts')}.js';\n`);
  }
}
