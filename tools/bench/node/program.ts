import { execFile } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { inTurn, type Setting, type Side } from './side.js';

/** Starts a whole process for each photo. The default cache folder is moved into the scratch folder, and starts empty. */
export function runProgram(name: string, { photos, scratch }: Setting): Side {
  const program = fileURLToPath(new URL(name, import.meta.url));
  const cache = join(scratch, 'cache');
  const env = { ...process.env, HOME: cache, XDG_CACHE_HOME: cache, LOCALAPPDATA: cache };
  const out = join(scratch, 'thumbnail.jpg');
  return {
    repeats: photos.length,
    reset: () => rmSync(cache, { recursive: true, force: true }),
    run: () =>
      inTurn(photos, async (photo) => {
        await promisify(execFile)(process.execPath, [program, photo, out], { env });
        return readFileSync(out);
      }),
  };
}
