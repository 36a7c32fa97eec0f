import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const { dependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

// inversify is hundreds of small modules, which take ten times as long to import as one bundle of them.
const external = Object.keys(dependencies).filter(
  (name) => name !== 'inversify' && name !== 'reflect-metadata',
);

const everywhere = {
  index: 'src/index.ts',
  engine: 'src/engine.ts',
  testing: 'src/testing.ts',
};
const display = 'src/platform/browser/display.ts';

/** @type {import('esbuild').Plugin} */
const lightContainerModule = {
  name: 'light-container-module',
  setup(build) {
    const path = fileURLToPath(new URL('src/platform/browser/container-module.ts', import.meta.url));
    build.onResolve({ filter: /^inversify$/ }, ({ importer }) =>
      importer.endsWith('index.ts') ? { path } : null,
    );
  },
};

/** @type {import('esbuild').BuildOptions[]} */
export default [
  {
    entryPoints: {
      ...everywhere,
      workers: 'src/workers.ts',
      'pixel-worker': 'src/platform/node/pixel-worker.ts',
    },
    external,
  },
  // For server rendering. On its own, so that it splits none of the chunks that every Node program imports.
  { entryPoints: { display }, mainFields: ['module', 'main'], splitting: false },
  {
    entryPoints: { ...everywhere, display },
    platform: 'browser',
    outdir: 'dist/browser',
    alias: { '#platform': './src/platform/browser/index.ts' },
    external: [],
    plugins: [lightContainerModule],
  },
];
