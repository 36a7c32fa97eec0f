import { readFile } from 'node:fs/promises';

export function readAsset(url: URL): Promise<Uint8Array<ArrayBuffer>> {
  return readFile(url);
}

export async function fontsFor(svg: string): Promise<Uint8Array[]> {
  return (await import('./system-fonts.js')).fontsFor(svg);
}
