import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const here = dirname(fileURLToPath(import.meta.url));

async function filesUnder(folder: string, prefix: string): Promise<[string, Uint8Array][]> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  const address = (path: string) => prefix + relative(folder, path).replaceAll(sep, '/');
  return Promise.all(paths.map(async (path) => [address(path), await readFile(path)]));
}

/** A page's script. It takes the library from the prebuilt module, as a page with no bundler would. */
async function script(folder: string): Promise<Uint8Array> {
  const { outputFiles } = await build({
    entryPoints: [join(here, folder, 'main.ts')],
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [
      {
        name: 'prebuilt',
        setup: ({ onResolve }) =>
          onResolve({ filter: /^@imageloader\// }, () => ({ path: '/lib/imageloader.js', external: true })),
      },
    ],
  });
  return outputFiles[0]!.contents;
}

/** Everything that the pages are made of, by its path. */
export async function pageFiles(): Promise<Map<string, Uint8Array>> {
  const { resolve } = createRequire(import.meta.url);
  const view = dirname(resolve('@imageloader/view/package.json'));
  return new Map([
    ...(await filesUnder(join(here, 'public'), '/')),
    ...(await filesUnder(join(view, 'dist', 'standalone'), '/lib/')),
    ['/lib/libheif.js', await readFile(resolve('libheif-js/libheif-wasm/libheif-bundle.mjs'))],
    ['/main.js', await script('page')],
    ['/upload.js', await script('upload')],
  ]);
}
