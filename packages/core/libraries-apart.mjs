// Node parses all of a file, so libraries that few programs use would slow every start from inside the bundle.
// They go in a CommonJS file, which can be loaded late and still at once, and which every bundler follows.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const LOADER = './load-libraries.cjs';

/** @type {import('esbuild').Plugin} */
const writeLoader = {
  name: 'write-loader',
  setup({ initialOptions: { absWorkingDir = '' }, onEnd }) {
    const code = "module.exports = (name) => require('./libraries.cjs')[name]();\n";
    onEnd(() => writeFileSync(join(absWorkingDir, 'dist', LOADER), code));
  },
};

/**
 * @param {string[]} libraries As the source imports them.
 * @returns {{ bundle: import('esbuild').BuildOptions, plugin: import('esbuild').Plugin }} The libraries' own
 *   bundle, and the plugin for the bundles that import them.
 */
export function librariesApart(libraries) {
  const getters = libraries.map((name) => `'${name}': () => require('${name}')`);
  return {
    bundle: {
      stdin: { contents: `module.exports = { ${getters.join()} };`, resolveDir: '.' },
      outdir: undefined,
      outfile: 'dist/libraries.cjs',
      format: 'cjs',
      plugins: [writeLoader],
    },
    plugin: {
      name: 'libraries-apart',
      setup({ onResolve, onLoad }) {
        onResolve({ filter: /./ }, ({ path }) => {
          if (path === LOADER) return { path, external: true };
          return libraries.includes(path) || path === 'loader' ? { path, namespace: 'apart' } : undefined;
        });
        onLoad({ filter: /./, namespace: 'apart' }, ({ path }) => ({
          contents:
            path === 'loader'
              ? `import load from '${LOADER}'; export { load };`
              : `module.exports = require('loader').load('${path}');`,
        }));
      },
    },
  };
}
