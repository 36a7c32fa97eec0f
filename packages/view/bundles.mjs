import { standalone } from '../engine-canvas/standalone.mjs';

/** @type {import('esbuild').BuildOptions[]} */
export default [
  { entryPoints: ['src/index.ts', 'src/react.ts'], platform: 'browser' },
  standalone(['./src/index.ts']),
];
