import { standalone } from '../engine-canvas/standalone.mjs';
import { customElementsManifest } from './custom-elements.mjs';

/** @type {import('esbuild').BuildOptions[]} */
export default [
  { entryPoints: ['src/index.ts', 'src/react.ts'], platform: 'browser', plugins: [customElementsManifest] },
  standalone(['./src/index.ts']),
];
