import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { packages } from '../../scripts/workspace.mjs';
import { filesUnder } from '../../test-support/folders.js';

const MAY_IMPORT = {
  core: [],
  codecs: ['core'],
  'engine-sharp': ['core', 'codecs'],
  'engine-jimp': ['core', 'codecs'],
  'engine-canvas': ['core', 'codecs'],
  view: ['core'],
  server: ['core'],
};

const sourcesOf = (path) => filesUnder(join(path, 'src')).filter((file) => /(?<!\.d)\.tsx?$/.test(file));

/** The first cycle in a graph, as a list of its nodes. */
function findCycle(graph) {
  const clean = new Set();
  const visit = (node, trail) => {
    if (trail.includes(node)) return [...trail.slice(trail.indexOf(node)), node];
    if (clean.has(node)) return undefined;
    clean.add(node);
    return (graph[node] ?? []).map((next) => visit(next, [...trail, node])).find(Boolean);
  };
  return Object.keys(graph)
    .map((node) => visit(node, []))
    .find(Boolean);
}

test('the search for cycles finds one', () => {
  expect(findCycle({ a: ['b', 'd'], b: ['c'], c: ['d'], d: ['b'] })).toEqual(['b', 'c', 'd', 'b']);
});

describe.each(packages)('$folder', ({ folder, path }) => {
  test('imports only the packages that it may, types included, and none by a path', () => {
    const wrong = sourcesOf(path).flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(/(?:from |import ?\(?)'([^']+)'/g)]
        .map(([, specifier]) => specifier)
        .filter((specifier) =>
          specifier.startsWith('.')
            ? !join(file, '..', specifier).startsWith(path)
            : specifier.startsWith('@imageloader/') && !MAY_IMPORT[folder].includes(specifier.split('/')[1]),
        )
        .map((specifier) => `${file}: ${specifier}`),
    );
    expect(wrong).toEqual([]);
  });

  test('has no import cycle, on either platform', async () => {
    const entryPoints = sourcesOf(path);
    const platforms = entryPoints.filter((file) =>
      /platform[/\\](node|browser)([/\\]index)?\.ts$/.test(file),
    );
    const { metafile } = await build({
      entryPoints,
      absWorkingDir: path,
      outdir: 'unused',
      format: 'esm',
      write: false,
      metafile: true,
      bundle: true,
      splitting: true,
      logLevel: 'silent',
      plugins: [
        {
          name: 'own-files',
          setup: ({ onResolve }) =>
            onResolve({ filter: /^[^.]/ }, ({ kind }) =>
              kind === 'entry-point' ? undefined : { external: true },
            ),
        },
      ],
    });
    const graph = Object.fromEntries(
      Object.entries(metafile.inputs).map(([file, { imports }]) => [
        join(path, file),
        imports.flatMap((imported) =>
          imported.path === '#platform' ? platforms : imported.external ? [] : [join(path, imported.path)],
        ),
      ]),
    );
    expect(Object.keys(graph).length).toBeGreaterThanOrEqual(entryPoints.length);
    expect(findCycle(graph)).toBeUndefined();
  });
});
