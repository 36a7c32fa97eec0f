// The libraries' JavaScript is bundled and their Wasm is copied beside it, so that the package has no
// dependencies and `new URL('./x.wasm', import.meta.url)` finds each file in Node and under any bundler.
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';

/** @param {string} path */
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const WASM = [
  '@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm',
  '@jsquash/jpeg/codec/enc/mozjpeg_enc.wasm',
  '@jsquash/webp/codec/dec/webp_dec.wasm',
  '@jsquash/webp/codec/enc/webp_enc.wasm',
  '@jsquash/avif/codec/dec/avif_dec.wasm',
  '@jsquash/avif/codec/enc/avif_enc.wasm',
  '@resvg/resvg-wasm/index_bg.wasm',
  'lcms-wasm/dist/lcms.wasm',
];

const LICENCES = [
  '@jsquash/jpeg/LICENSE',
  '@jsquash/jpeg/codec/LICENSE.codec.md',
  '@jsquash/webp/codec/LICENSE.codec.md',
  'lcms-wasm/LICENSE.md',
  'utif2/LICENSE',
  'gifenc/LICENSE.md',
  'fflate/LICENSE',
];

/** @type {import('esbuild').Plugin} */
const copyAssets = {
  name: 'copy-assets',
  setup(build) {
    build.onEnd(() => {
      mkdirSync(here('dist/licenses'), { recursive: true });
      for (const file of WASM) copyFileSync(here(`node_modules/${file}`), here(`dist/${basename(file)}`));
      for (const file of LICENCES) {
        const name = file.replace('@', '').replaceAll('/', '-');
        copyFileSync(here(`node_modules/${file}`), here(`dist/licenses/${name}`));
      }
    });
  },
};

/** @type {import('esbuild').Plugin} */
const adaptLibraries = {
  name: 'adapt-libraries',
  setup(build) {
    // UTIF's inflater is never called, and Little CMS asks for `module` only in Node.
    const unused = build.initialOptions.platform === 'browser' ? /^(pako|module)$/ : /^pako$/;
    build.onResolve({ filter: unused }, ({ path }) => ({ path, namespace: 'unused' }));
    build.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'module.exports = {}' }));

    // resvg keeps one instance for ever. As a factory, a drawing that crashes it cannot spoil the next.
    build.onResolve({ filter: /^#resvg$/ }, () => ({ path: 'resvg', namespace: 'factory' }));
    build.onLoad({ filter: /./, namespace: 'factory' }, () => {
      const code = readFileSync(here('node_modules/@resvg/resvg-wasm/index.js'), 'utf8');
      return { contents: `export default () => { const module = {};\n${code}\nreturn module.exports; };` };
    });
  },
};

/** @type {import('esbuild').BuildOptions[]} */
export default [
  {
    entryPoints: {
      index: 'src/index.ts',
      internal: 'src/internal.ts',
      'codec-worker': 'src/threads/worker.ts',
    },
    mainFields: ['module', 'main'],
    plugins: [adaptLibraries, copyAssets],
  },
  {
    entryPoints: { browser: 'src/index.ts', 'browser-internal': 'src/for-engines.ts' },
    platform: 'browser',
    mainFields: ['module', 'main'],
    chunkNames: 'browser-[name]-[hash]',
    alias: { '#platform': './src/platform/browser.ts' },
    plugins: [adaptLibraries],
  },
];
