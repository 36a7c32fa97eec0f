import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

let compiled: Promise<URL> | undefined;

/**
 * The contestants' program, as plain JavaScript. Under tsx they would not run the packages as users do: it
 * rewrites the bundles, which makes a memory hit more than twice as slow, and it adds to each peak of memory.
 */
export function contestantProgram(): Promise<URL> {
  const folder = new URL('../../../out/bench/', import.meta.url);
  compiled ??= build({
    entryPoints: [fileURLToPath(new URL('contestant.ts', import.meta.url))],
    outdir: fileURLToPath(folder),
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    define: { 'import.meta.url': JSON.stringify(import.meta.url) },
  }).then(() => new URL('contestant.js', folder));
  return compiled;
}
