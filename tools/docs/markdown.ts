import { readdirSync, readFileSync } from 'node:fs';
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
