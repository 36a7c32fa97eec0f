// Each engine carries a copy of the codecs, so that core and one engine are a whole install:
// a package manager would look for a dependency on them in a registry, even beside their tarball.
import { cpSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { root } from './workspace.mjs';

/**
 * @param {string} dist An engine's output folder.
 * @param {boolean} forPages Whether the engine runs in pages too.
 */
export function copyCodecs(dist, forPages) {
  const unwanted = forPages ? /^types/ : /^types|^browser|^imageloader-codecs|\.wasm$/;
  const built = fileURLToPath(new URL('packages/codecs/dist', root));
  cpSync(built, join(dist, 'codecs'), {
    recursive: true,
    filter: (path) => !unwanted.test(basename(path)),
  });
}

/** @type {import('esbuild').Plugin} */
export const useCopiedCodecs = {
  name: 'use-copied-codecs',
  setup({ initialOptions: { outdir = 'dist', platform }, onResolve }) {
    const [main, internal] =
      platform === 'browser' ? ['browser.js', 'browser-internal.js'] : ['index.js', 'internal.js'];
    const dist = posix.relative(outdir, 'dist') || '.';
    onResolve({ filter: /^@imageloader\/codecs(\/internal)?$/ }, ({ path }) => ({
      path: `${dist}/codecs/${path.endsWith('internal') ? internal : main}`,
      external: true,
      sideEffects: false,
    }));
  },
};
