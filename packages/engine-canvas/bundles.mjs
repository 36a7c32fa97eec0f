import { standalone, worker } from './standalone.mjs';

/** @type {import('esbuild').BuildOptions[]} */
export default [
  { entryPoints: ['src/index.ts'] },
  { entryPoints: ['src/browser/index.ts'], platform: 'browser', outdir: 'dist/browser' },
  { ...worker, outdir: 'dist/browser' },
  standalone(),
];
