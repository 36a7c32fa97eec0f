import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** One file of a corpus, and what an independent decoder made of it. */
export interface Entry {
  /** Relative to the corpus folder, with forward slashes. */
  readonly file: string;
  readonly format: string;
  readonly width: number;
  readonly height: number;
  readonly frames: number;
  readonly plays?: number;
  readonly grid: readonly number[];
  /** A second defensible reading. */
  readonly altGrid?: readonly number[];
  /** Without an `altGrid`, the size alone counts. */
  readonly loose?: boolean;
}

export async function readManifest(folder: string): Promise<Entry[]> {
  return JSON.parse(await readFile(join(folder, 'manifest.json'), 'utf8'));
}
