// The libraries are bundled with their Wasm, so that the package has no dependencies.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** @param {string} path */
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const LICENCES = [
  '@jsquash/jpeg/LICENSE',
  '@jsquash/jpeg/codec/LICENSE.codec.md',
  '@jsquash/webp/codec/LICENSE.codec.md',
  'jxl-oxide-wasm/LICENSE-MIT',
  'lcms-wasm/LICENSE.md',
  'utif2/LICENSE',
  'fflate/LICENSE',
];

/** @type {import('esbuild').Plugin} */
const copyLicences = {
  name: 'copy-licences',
  setup(build) {
    build.onEnd(() => {
      mkdirSync(here('dist/licenses'), { recursive: true });
      for (const file of LICENCES) {
        const name = file.replace('@', '').replaceAll('/', '-');
        copyFileSync(here(`node_modules/${file}`), here(`dist/licenses/${name}`));
      }
    });
  },
};

/**
 * Next's webpack warns of a missing module on the server unless the nearest manifest calls that very path optional.
 * @type {import('esbuild').Plugin}
 */
const markHeicOptional = {
  name: 'mark-heic-optional',
  setup({ onEnd }) {
    const peerDependenciesMeta = { 'libheif-js/libheif-wasm/libheif-bundle.mjs': { optional: true } };
    onEnd(() =>
      writeFileSync(here('dist/package.json'), JSON.stringify({ type: 'module', peerDependenciesMeta })),
    );
  },
};

/** @type {import('esbuild').Plugin} */
const adaptLibraries = {
  name: 'adapt-libraries',
  setup(build) {
    // UTIF's inflater is never called.
    build.onResolve({ filter: /^pako$/ }, ({ path }) => ({ path, namespace: 'unused' }));
    build.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'module.exports = {}' }));

    // jxl-oxide keeps one instance for ever, and its memory never shrinks. As a factory, it has one for each image.
    build.onResolve({ filter: /^#jxl$/ }, () => ({ path: 'jxl', namespace: 'jxl' }));
    build.onLoad({ filter: /./, namespace: 'jxl' }, async () => {
      const source = readFileSync(here('node_modules/jxl-oxide-wasm/jxl_oxide_wasm.js'), 'utf8');
      const options = { format: /** @type {const} */ ('cjs'), define: { 'import.meta.url': 'undefined' } };
      const { code } = await build.esbuild.transform(source, options);
      return { contents: `export default () => { const module = {};\n${code}\nreturn module.exports; };` };
    });

    // Takumi keeps one instance for ever. As a factory, a drawing that crashes it cannot spoil the next.
    // The class inside its public one is taken, since that one adds nothing but fetching.
    build.onResolve({ filter: /^#takumi$/ }, () => ({ path: 'takumi', namespace: 'factory' }));
    build.onLoad({ filter: /./, namespace: 'factory' }, () => {
      const code = readFileSync(here('node_modules/@takumi-rs/wasm/dist/export.cjs'), 'utf8');
      const result = '{ init: exports.default, Renderer: Renderer$1 }';
      return {
        contents: `export default () => { const exports = {}, require = () => {};\n${code}\nreturn ${result}; };`,
      };
    });
  },
};

/**
 * Every page loads load-code.ts, which must not bring the readers of all formats that core's `internal` names.
 * @type {import('esbuild').Plugin}
 */
const narrowLoadCode = {
  name: 'narrow-load-code',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^@imageloader\/core\/internal$/ }, ({ path, importer }) =>
      importer.endsWith('load-code.ts') ? { path: `${path}/render`, external: true } : undefined,
    ),
};

const shared = {
  mainFields: ['module', 'main'],
  // webpack 5.114's minifier makes a syntax error of Emscripten's nested `if` statements, unless they are folded first.
  minifySyntax: true,
};

const LIBHEIF = 'libheif-js/libheif-wasm/libheif-bundle.mjs';

// As text, which the minifier leaves alone. webpack and Turbopack follow the sum of two strings, and inside `try` take
// a missing package as optional. Vite does not follow it, and would refuse a worker that has a second chunk.
const WORKER_IMPORTS = `async function importBundledLibheif() {
  try { return await import(/* @vite-ignore */ '${LIBHEIF.replace('/', "/' + '")}'); } catch {}
}
const importByUrl = (url) => import(/* webpackIgnore: true */ /* turbopackIgnore: true */ /* @vite-ignore */ url);`;

/** @type {import('esbuild').BuildOptions[]} */
export default [
  {
    entryPoints: {
      index: 'src/index.ts',
      internal: 'src/internal.ts',
      'codec-worker': 'src/threads/worker.ts',
      'heic-worker': 'src/heic/tile-worker.ts',
    },
    ...shared,
    plugins: [adaptLibraries, copyLicences, markHeicOptional],
  },
  {
    entryPoints: { browser: 'src/index.ts', 'browser-internal': 'src/for-pages.ts' },
    platform: 'browser',
    ...shared,
    chunkNames: 'browser-[name]-[hash]',
    alias: { '#platform': './src/platform/browser.ts' },
    plugins: [adaptLibraries, narrowLoadCode],
  },
  {
    // One file that imports nothing, which is the only kind of worker that every bundler takes as it is.
    entryPoints: { 'imageloader-codecs': 'src/page/codec-worker.ts' },
    platform: 'browser',
    ...shared,
    splitting: false,
    minify: true,
    external: [],
    alias: { '#platform': './src/platform/browser.ts', [LIBHEIF]: './src/page/libheif-in-worker.ts' },
    banner: { js: WORKER_IMPORTS },
    plugins: [adaptLibraries],
  },
];
