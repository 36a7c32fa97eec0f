import { readFileSync } from 'node:fs';
import wabt from 'wabt';
import { leftToApp } from '../../scripts/left-to-app.mjs';
import { librariesApart } from './libraries-apart.mjs';
import { wholeStages } from './whole-stages.mjs';

const { dependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));

// inversify is hundreds of small modules, which take ten times as long to import as one bundle of them.
const external = Object.keys(dependencies).filter(
  (name) => name !== 'inversify' && name !== 'reflect-metadata',
);

const everywhere = {
  index: 'src/index.ts',
  engine: 'src/engine.ts',
  internal: 'src/internal.ts',
  'internal-editing': 'src/internal-editing.ts',
  'internal-page': 'src/internal-page.ts',
  'internal-render': 'src/internal-render.ts',
  testing: 'src/testing.ts',
};
const engines = 'src/platform/node/engines';
const display = 'src/platform/browser/display.ts';

/** @type {import('esbuild').Plugin} */
const facadeFromIndex = {
  name: 'facade-from-index',
  setup: ({ onResolve }) =>
    onResolve({ filter: /facade\/image-loader\.js$/ }, () => ({ path: './index.js', external: true })),
};

const loops = (await wabt())
  .parseWat('loops.wat', readFileSync(new URL('../imaging/src/pixels/loops.wat', import.meta.url), 'utf8'))
  .toBinary({}).buffer;

const apart = librariesApart(['inversify', 'reflect-metadata/lite']);

// In Node each entry is one file: a module costs about a millisecond to load, however small.
// Names are kept, for stack traces.
const node = {
  splitting: false,
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 160,
  external,
  plugins: [leftToApp({ '#engines': '@imageloader/core/internal/engines' }), apart.plugin],
  mainFields: ['module', 'main'],
  define: { LOOPS_WASM: JSON.stringify(Buffer.from(loops).toString('base64')) },
};
const { testing, ...rest } = everywhere;

/** @type {import('esbuild').BuildOptions[]} */
export default [
  {
    ...node,
    entryPoints: {
      ...rest,
      display,
      workers: 'src/workers.ts',
      'pixel-worker': 'src/platform/node/pixel-worker.ts',
    },
  },
  { ...node, entryPoints: { testing }, plugins: [facadeFromIndex, ...node.plugins] },
  { ...node, ...apart.bundle },
  // Not minified, since some of their comments are for bundlers.
  {
    entryPoints: { engines: `${engines}/installed.ts`, 'engines.bundled': `${engines}/bundled.ts` },
    plugins: [
      leftToApp({
        '#can-require': './can-require.cjs',
        '#engine-sharp': '@imageloader/engine-sharp',
        '#engine-canvas': '@imageloader/engine-canvas',
        '#engine-jimp': '@imageloader/engine-jimp',
      }),
    ],
  },
  {
    entryPoints: [`${engines}/can-require.cts`],
    format: 'cjs',
    splitting: false,
    outExtension: { '.js': '.cjs' },
  },
  {
    entryPoints: { ...everywhere, display },
    platform: 'browser',
    outdir: 'dist/browser',
    external: [],
    define: { LOOPS_WASM: 'undefined' },
    plugins: [
      wholeStages({
        stages: [
          [everywhere.index, everywhere['internal-page']],
          ['src/render/file-tools.ts', everywhere['internal-render']],
        ],
        forWorkers: [everywhere.engine, everywhere.internal, everywhere['internal-editing'], display],
      }),
    ],
  },
];
