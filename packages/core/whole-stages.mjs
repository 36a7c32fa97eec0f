// esbuild gives a chunk to each set of entries that share a module. With dozens of lazy entries, what a page always
// loads together comes apart into dozens of small files, which compress badly. An app's esbuild keeps our files whole.
import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';

/**
 * Keeps the modules of a stage in one chunk, by having each entry that imports one of them import them all.
 * @param {object} entries
 * @param {string[][]} entries.stages The entries that a page loads together, earliest first.
 * @param {string[]} entries.forWorkers Their share of a stage is a chunk of its own, so that they do not import the rest.
 * @returns {import('esbuild').Plugin}
 */
export const wholeStages = ({ stages, forWorkers }) => ({
  name: 'whole-stages',
  async setup({ initialOptions, esbuild, onLoad }) {
    const { metafile } = await esbuild.build({
      ...initialOptions,
      plugins: [],
      write: false,
      metafile: true,
    });
    const entries = new Set(Object.values(metafile.outputs).flatMap(({ entryPoint }) => entryPoint ?? []));

    /** @param {string[]} starts */
    function importedBy(starts) {
      const found = new Set(starts);
      for (const file of found) {
        for (const { path, kind, external } of metafile.inputs[file]?.imports ?? [])
          if (kind === 'import-statement' && !external) found.add(path);
      }
      return found;
    }

    const shared = importedBy(forWorkers);
    const placed = new Set(entries);
    const groups = stages.flatMap((stage) => {
      const files = [...importedBy(stage)].filter(
        (file) => !placed.has(file) && !file.includes('node_modules'),
      );
      for (const file of files) placed.add(file);
      return [files.filter((file) => shared.has(file)), files.filter((file) => !shared.has(file))];
    });

    const folder = initialOptions.absWorkingDir ?? '';
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const entry = relative(folder, path).replaceAll('\\', '/');
      if (!entries.has(entry)) return undefined;
      // Latest first, since a group brings modules of earlier ones.
      const wanted = [entry];
      for (const group of groups.toReversed()) {
        const reached = importedBy(wanted);
        if (group.some((file) => reached.has(file))) wanted.push(...group);
      }
      const imports = wanted.slice(1).map((file) => `import ${JSON.stringify(resolve(folder, file))};`);
      return { contents: [readFileSync(path, 'utf8'), ...imports].join('\n'), loader: 'ts' };
    });
  },
});
