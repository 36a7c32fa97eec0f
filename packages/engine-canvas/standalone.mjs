// The bundle for pages that have no bundler: one module, with its lazy chunks, its workers and its Wasm beside it.
import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** @param {string} path */
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/**
 * Takes core from its source, where a worker gets only the modules that it uses.
 * @type {import('esbuild').Plugin}
 */
const onlyWhatRuns = {
  name: 'only-what-runs',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\.\.?\/|^@imageloader\/imaging\// }, ({ path, resolveDir }) =>
      resolveDir.includes('node_modules')
        ? undefined
        : {
            path: resolve(resolveDir, path.replace('@imageloader/imaging', here('../imaging/src'))).replace(
              /js$/,
              'ts',
            ),
            sideEffects: false,
          },
    );
    onResolve({ filter: /^@imageloader\/core\// }, ({ path }) => {
      const entry = path.replace('@imageloader/core/', '').replace('/', '-');
      return { path: here(`../core/src/${entry === 'display' ? 'platform/browser/display' : entry}.ts`) };
    });
    // A step's colour comes to a worker as numbers, so the parser is never called.
    onResolve({ filter: /^colord/ }, ({ path }) => ({ path, namespace: 'unused' }));
    onLoad({ filter: /./, namespace: 'unused' }, () => ({
      contents: 'export const colord = undefined, extend = () => {}; export default undefined;',
    }));
  },
};

/**
 * Each is one file that imports nothing, which is the only kind of worker that every bundler takes as it is.
 * @type {import('esbuild').BuildOptions}
 */
export const worker = {
  entryPoints: {
    'imageloader-worker': here('src/browser/threads/worker.ts'),
    'imageloader-editing-worker': here('src/browser/threads/editing-worker.ts'),
  },
  platform: 'browser',
  format: 'iife',
  splitting: false,
  minify: true,
  external: [],
  define: { LOOPS_WASM: 'undefined' },
  plugins: [onlyWhatRuns],
};

/**
 * @param {string[]} more Further modules whose exports it is to have, from the package that is being built.
 * @returns {import('esbuild').BuildOptions}
 */
export function standalone(more = []) {
  const modules = ['@imageloader/core', here('dist/browser/index.js'), ...more];
  return {
    entryPoints: { imageloader: 'standalone' },
    platform: 'browser',
    outdir: 'dist/standalone',
    minify: true,
    external: ['libheif-js', 'libheif-js/*'],
    logOverride: { 'ignored-bare-import': 'silent' },
    plugins: [
      {
        name: 'standalone',
        setup(build) {
          const resolveDir = build.initialOptions.absWorkingDir ?? '';
          const contents = modules.map((path) => `export * from ${JSON.stringify(path)};`).join('\n');
          build.onResolve({ filter: /^standalone$/ }, ({ path }) => ({ path, namespace: 'entry' }));
          build.onLoad({ filter: /./, namespace: 'entry' }, () => ({ contents, resolveDir }));
          build.onEnd(() => {
            const folder = join(resolveDir, 'dist/standalone');
            const filter = (/** @type {string} */ path) => !/\.(js|cjs|json)$|[\\/]types[^\\/]*$/.test(path);
            cpSync(here('../codecs/dist'), folder, { recursive: true, filter });
            for (const name of Object.keys(worker.entryPoints ?? {}))
              cpSync(here(`dist/browser/${name}.js`), join(folder, `${name}.js`));
            cpSync(here('../codecs/dist/imageloader-codecs.js'), join(folder, 'imageloader-codecs.js'));
          });
        },
      },
    ],
  };
}
