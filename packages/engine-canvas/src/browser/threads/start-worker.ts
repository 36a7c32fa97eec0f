import { installedUrl } from '@imageloader/codecs/internal';

export type WorkerFile = 'imageloader-worker.js' | 'imageloader-editing-worker.js';

/** A worker that neither starts nor fails is given up after this long. A development server may compile it first. */
const START_PATIENCE_MS = 30_000;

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
export async function startWorker(file: WorkerFile): Promise<Worker | undefined> {
  const installed = await installedUrl(import.meta.url, file);
  if (installed) return ready(() => new Worker(installed, { type: 'module' }));
  // Bundlers look for exactly these expressions.
  return ready(() =>
    file === 'imageloader-worker.js'
      ? new Worker(new URL('./imageloader-worker.js', import.meta.url), { type: 'module' })
      : new Worker(new URL('./imageloader-editing-worker.js', import.meta.url), { type: 'module' }),
  );
}
