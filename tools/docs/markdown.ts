import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packages, root } from '../../scripts/workspace.mjs';

const top = fileURLToPath(root);
const pagesIn = (folder: string) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));

/** Every page of the manual. */
export const pages = [top, join(top, 'docs'), join(top, 'examples'), ...packages.map(({ path }) => path)]
  .flatMap(pagesIn)
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }));

/** The text of the file in examples/apps that a sample names in its first line, as `// src/photo.tsx`. */
export function exampleFileOf(sample: string): string | undefined {
  const name = /^\/\/ ([\w/.-]+\.\w+)\n/.exec(sample)?.[1];
  const apps = join(top, 'examples', 'apps');
  const path =
    name &&
    readdirSync(apps)
      .map((app) => join(apps, app, name))
      .find(existsSync);
  return path && `// ${name}\n${readFileSync(path, 'utf8')}`;
}
