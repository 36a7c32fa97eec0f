import { readFile } from 'node:fs/promises';

export function readAsset(url: URL): Promise<Uint8Array<ArrayBuffer>> {
  return readFile(url);
}

export async function fontsFor(svg: string): Promise<Uint8Array[]> {
  return (await import('./system-fonts.js')).fontsFor(svg);
}

let last: Promise<unknown> = Promise.resolve();

/** One import at a time: under jest, two that share a module fail to link when they overlap. */
export function inTurn<Module>(load: () => Promise<Module>): Promise<Module> {
  const loaded = last.then(load);
  last = loaded.catch(() => {});
  return loaded;
}
