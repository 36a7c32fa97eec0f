// Builds each package: esbuild writes the bundles that its bundles.mjs lists, tsc the declarations.
// Bundles start much faster than a tree of small modules, inversify's above all.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { buildCommonJs } from './commonjs.mjs';
import { copyCodecs, useCopiedCodecs } from './copy-codecs.mjs';
import { writeNotices } from './notices.mjs';
import { wasmFiles, wasmLoaders } from './wasm-files.mjs';
import { packages } from './workspace.mjs';

const ORDER = ['core', 'codecs', 'engine', 'server', 'view'];
const rank = (/** @type {{ folder: string }} */ { folder }) =>
  ORDER.findIndex((name) => folder.startsWith(name));

for (const { folder, url, path, manifest } of packages.toSorted((a, b) => rank(a) - rank(b))) {
  const dist = join(path, 'dist');
  for (const name of existsSync(dist) ? readdirSync(dist) : []) {
    if (!name.startsWith('types')) rmSync(join(dist, name), { recursive: true });
  }
  const isEngine = folder.startsWith('engine');
  if (isEngine) copyCodecs(dist, 'browser' in manifest.exports['.']);

  /** @type {{ default: import('esbuild').BuildOptions[] }} */
  const { default: bundles } = await import(new URL('bundles.mjs', url).href);
  const inputs = [];
  for (const options of bundles) {
    const { metafile } = await build({
      absWorkingDir: path,
      bundle: true,
      splitting: true,
      format: 'esm',
      target: 'es2022',
      platform: 'node',
      outdir: 'dist',
      chunkNames: '[name]-[hash]',
      external: Object.keys({
        ...manifest.dependencies,
        ...manifest.optionalDependencies,
        ...manifest.peerDependencies,
      }),
      logLevel: 'warning',
      ...options,
      // A bundle that names its own externals is self-contained, and takes the codecs in.
      plugins: [
        ...(options.plugins ?? []),
        ...(isEngine && !options.external ? [useCopiedCodecs] : []),
        wasmFiles,
        wasmLoaders,
      ],
      metafile: true,
    });
    inputs.push(...Object.keys(metafile.inputs).map((input) => join(path, input)));
  }
  writeNotices(dist, inputs);
}

await Promise.all(packages.map(buildCommonJs));

if (!process.argv.includes('--no-types')) await import('./declarations.mjs');
