import { leftToApp } from '../../scripts/left-to-app.mjs';
import { standalone, worker } from './standalone.mjs';

/** @type {import('esbuild').BuildOptions[]} */
export default [
  {
    entryPoints: ['src/index.ts'],
    plugins: [leftToApp({ '#skia': '@imageloader/engine-canvas/internal/skia' })],
  },
  { entryPoints: ['src/node/skia.ts', 'src/node/skia.bundled.ts'] },
  { entryPoints: ['src/browser/index.ts'], platform: 'browser', outdir: 'dist/browser' },
  { ...worker, outdir: 'dist/browser' },
  standalone(),
];
