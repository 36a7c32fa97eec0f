// `#engines` in a program that runs from node_modules.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { EnginePackage } from './engine-package.js';

/** Whether a bundler has taken this code in, so that an `import.meta.url` may not be a module's own file. */
export const isBundled: boolean = false;

let importing: Promise<unknown> = Promise.resolve();

/** One at a time: under jest, two imports that are linking the same module at once both fail. */
function importInTurn(path: string): Promise<object> {
  const next = () => import(/* webpackIgnore: true */ /* @vite-ignore */ pathToFileURL(path).href);
  const imported = importing.then(next, next);
  importing = imported;
  return imported;
}

/** Looks beside core, then beside the program: a strict package manager hides the app's packages from core. */
export function enginePackage(name: string): EnginePackage | undefined {
  for (const from of [import.meta.url, resolve(process.argv[1] ?? 'program')]) {
    try {
      const load = createRequire(from);
      const found = load.resolve(`@imageloader/engine-${name}`);
      // Jest finds the CommonJS build even for an ES module, and that would load a second core.
      const path = import.meta.url.endsWith('.cjs') ? found : found.replace(/\.cjs$/, '.js');
      return { import: () => importInTurn(path), require: () => load(path) };
    } catch {}
  }
  return undefined;
}
