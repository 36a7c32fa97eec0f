// What lets a Wasm library survive an app's bundler. Every bundle is built with these two plugins.
import { cpSync, readFileSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';

/**
 * Makes `import file from 'library/x.wasm'` give a `WasmFile`.
 * - For Node the bytes go into the importing chunk, since no way of naming a file works in all server bundlers.
 * - For a page the file is copied beside the chunk, and named in the one form that page bundlers follow.
 * @type {import('esbuild').Plugin}
 */
export const wasmFiles = {
  name: 'wasm-files',
  setup({ initialOptions: { absWorkingDir = '', outdir = '', platform }, onResolve, onLoad }) {
    // Few libraries list their Wasm in `exports`.
    onResolve({ filter: /^[^.].*\.wasm$/ }, ({ path }) => ({
      path: realpathSync(join(absWorkingDir, 'node_modules', path)),
    }));
    /** @type {Map<string, string>} */
    const copied = new Map();
    onLoad({ filter: /\.wasm$/ }, ({ path }) => {
      const name = basename(path);
      if (copied.has(name)) throw new Error(`${path} and ${copied.get(name)} have one name`);
      copied.set(name, path);
      if (platform === 'browser') cpSync(path, join(absWorkingDir, outdir, name));
      const source =
        platform === 'browser'
          ? `new URL(${JSON.stringify(`./${name}`)}, import.meta.url).href`
          : JSON.stringify(gzipSync(readFileSync(path)).toString('base64'));
      return { contents: `export default { name: ${JSON.stringify(name)}, source: () => ${source} };` };
    });
  },
};

/**
 * A library's generated loader looks for its Wasm by itself, with code that bundlers refuse or follow wrongly:
 * it assigns to `import.meta.url`, and imports Node's modules. We hand it the compiled Wasm, so all that can go.
 * @type {import('esbuild').Plugin}
 */
export const wasmLoaders = {
  name: 'wasm-loaders',
  setup({ onLoad }) {
    onLoad({ filter: /node_modules.*\.m?js$/, namespace: 'file' }, ({ path }) => {
      const code = readFileSync(path, 'utf8');
      if (!code.includes('.wasm') || !code.includes('import.meta.url')) return undefined;
      const adapted = code
        .replaceAll('import.meta.url', 'unusedModuleUrl')
        // Of Emscripten's environments, a page is the one that needs nothing until a file is fetched.
        .replace(/\b(ENVIRONMENT_IS_NODE\s*=)[^=][^;,]*/g, '$1false')
        .replace(/typeof window\s*===?\s*["']object["']/g, 'true')
        // Next 15 rewrites a default parameter with `let`, after which this `var` is a syntax error.
        .replace(/(function\(Module = \{\}\)\s*\{\s*)var Module=[^;]*;/, '$1')
        .replace(/\bimport\(["'](node:)?module["']\)/g, '({})');
      return { contents: `var unusedModuleUrl = 'https://localhost/';\n${adapted}` };
    });
  },
};
