import { gunzipSync } from 'node:zlib';
import type { SecondThread } from './second-thread.js';

/** In Node, a Wasm file's source is the file itself, gzipped and in base64. */
export async function readWasm(source: string, _name: string): Promise<Uint8Array<ArrayBuffer>> {
  return gunzipSync(Buffer.from(source, 'base64'));
}

export async function fontFiles(): Promise<((start: number, length: number) => Uint8Array)[]> {
  return (await inTurn(() => import('./font-files.js'))).fontFiles();
}

let last: Promise<unknown> = Promise.resolve();

/** One import at a time: under jest, two that share a module fail to link when they overlap. */
export function inTurn<Module>(load: () => Promise<Module>): Promise<Module> {
  const loaded = last.then(load);
  last = loaded.catch(() => {});
  return loaded;
}

/** Only a page has such a worker. */
export async function startCodecWorker(): Promise<Worker | undefined> {
  return undefined;
}

/** Undefined on the main thread, where the caller chose to have no workers, and with one core. */
export async function secondThread(): Promise<SecondThread | undefined> {
  return (await inTurn(() => import('./heic-thread.js'))).heicThread;
}
