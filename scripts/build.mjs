// Builds each package: esbuild writes the bundles that its bundles.mjs lists, tsc the declarations.
// Bundles start much faster than a tree of small modules, inversify's above all.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { packages, root } from './workspace.mjs';

const coreFirst = packages.toSorted((a, b) => Number(b.folder === 'core') - Number(a.folder === 'core'));

for (const { url, path, manifest } of coreFirst) {
  const dist = join(path, 'dist');
  for (const name of existsSync(dist) ? readdirSync(dist) : []) {
    if (!name.startsWith('types')) rmSync(join(dist, name), { recursive: true });
  }
  /** @type {{ default: import('esbuild').BuildOptions[] }} */
  const { default: bundles } = await import(new URL('bundles.mjs', url).href);
  for (const options of bundles) {
    await build({
      absWorkingDir: path,
      bundle: true,
      splitting: true,
      format: 'esm',
      target: 'es2022',
      platform: 'node',
      outdir: 'dist',
      chunkNames: '[name]-[hash]',
      external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
      logLevel: 'warning',
      ...options,
    });
  }
}

if (!process.argv.includes('--no-types')) {
  const tsc = join(dirname(createRequire(root).resolve('typescript/package.json')), 'bin', 'tsc');
  process.exitCode =
    spawnSync(process.execPath, [tsc, '--build'], { cwd: root, stdio: 'inherit' }).status ?? 1;
}
