import { readFileSync } from 'node:fs';

const { dependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

// inversify is hundreds of small modules, which take ten times as long to import as one bundle of them.
const external = Object.keys(dependencies).filter(
  (name) => name !== 'inversify' && name !== 'reflect-metadata',
);

/** @type {import('esbuild').BuildOptions[]} */
export default [
  {
    entryPoints: {
      index: 'src/index.ts',
      engine: 'src/engine.ts',
      testing: 'src/testing.ts',
      workers: 'src/workers.ts',
      'pixel-worker': 'src/platform/node/pixel-worker.ts',
    },
    external,
  },
];
