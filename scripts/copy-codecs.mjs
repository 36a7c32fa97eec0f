// Each engine carries a copy of the codecs, so that core and one engine are a whole install:
// a package manager would look for a dependency on them in a registry, even beside their tarball.
import { cpSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { root } from './workspace.mjs';

/** @param {string} dist An engine's output folder. */
export function copyCodecs(dist) {
  const built = fileURLToPath(new URL('packages/codecs/dist', root));
  cpSync(built, join(dist, 'codecs'), {
    recursive: true,
    filter: (path) => !basename(path).startsWith('types'),
  });
}

/** @type {import('esbuild').Plugin} */
export const useCopiedCodecs = {
  name: 'use-copied-codecs',
  setup({ initialOptions: { outdir = 'dist', platform }, onResolve }) {
    const entry = platform === 'browser' ? 'browser.js' : 'index.js';
    const path = posix.join(posix.relative(outdir, 'dist'), 'codecs', entry);
    onResolve({ filter: /^@imageloader\/codecs$/ }, () => ({
      path: path.startsWith('.') ? path : `./${path}`,
      external: true,
      sideEffects: false,
    }));
  },
};
