import type { SecondThread } from './second-thread.js';
import { installedUrl } from './vite-dev.js';

/** In a page, a Wasm file's source is its URL. */
export async function readWasm(url: string, name: string): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch((await installedUrl(url, name)) ?? url);
  const bytes = new Uint8Array(await response.arrayBuffer());
  // A single-page app's server answers any unknown path with its page.
  if (!response.ok || bytes[0] !== 0) throw new Error(`the server does not have ${url}`);
  return bytes;
}

/** A page cannot read font files. The canvas engine has the browser itself draw SVG wherever it can. */
export async function fontFiles(): Promise<((start: number, length: number) => Uint8Array)[]> {
  return [];
}

/** In a page, imports need not wait for each other. */
export function inTurn<Module>(load: () => Promise<Module>): Promise<Module> {
  return load();
}

/** Throws where a policy forbids workers, or the scripts came from another origin. */
export async function startCodecWorker(): Promise<Worker | undefined> {
  const installed = await installedUrl(import.meta.url, 'imageloader-codecs.js');
  if (installed) return new Worker(installed, { type: 'module' });
  // Bundlers look for exactly this expression.
  return new Worker(new URL('./imageloader-codecs.js', import.meta.url), { type: 'module' });
}

/** Threads share no memory in most pages. */
export async function secondThread(): Promise<SecondThread | undefined> {
  return undefined;
}
