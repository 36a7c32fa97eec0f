/** A worker that neither starts nor fails is given up after this long. */
const START_PATIENCE_MS = 10_000;

/** Vite's development server, up to version 7, moves a dependency's code here and leaves its files behind. */
const VITE_CACHE = /\/node_modules\/\.vite\/deps\/[^/]*$/;

async function ready(create: () => Worker): Promise<Worker | undefined> {
  try {
    const worker = create();
    const usable = await new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(data.output);
      worker.onerror = (event) => resolve(event.preventDefault());
      setTimeout(resolve, START_PATIENCE_MS);
    });
    if (usable) return worker;
    worker.terminate();
  } catch {
    // A policy forbids it, or this script came from another origin.
  }
  return undefined;
}

/** Undefined if this page cannot have one. */
export async function startWorker(): Promise<Worker | undefined> {
  const here = import.meta.url;
  const installed = here.replace(
    VITE_CACHE,
    '/node_modules/@imageloader/engine-canvas/dist/browser/imageloader-worker.js',
  );
  const unmoved =
    installed === here ? undefined : await ready(() => new Worker(installed, { type: 'module' }));
  // Bundlers look for exactly this expression.
  return (
    unmoved ??
    ready(() => new Worker(new URL('./imageloader-worker.js', import.meta.url), { type: 'module' }))
  );
}
