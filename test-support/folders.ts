import { mkdtempSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** A new folder, removed when the run ends. */
export const tempFolder = () => mkdtempSync(join(process.env.IMAGELOADER_TEST_ROOT, 't-'));

export function filesUnder(folder) {
  return readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

export const bytesUnder = (folder) =>
  filesUnder(folder).reduce((sum, path) => sum + (statSync(path, { throwIfNoEntry: false })?.size ?? 0), 0);
