import { accessSync, constants, existsSync, lstatSync, mkdtempSync, rmdirSync } from 'node:fs';
import { homedir, tmpdir, userInfo } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import type { ResolvedOptions } from '../../../config/resolved-options.js';
import { files } from '../../../runtime/node/files.js';
import { FOLDER } from './layout.js';

/** Where the system keeps this user's caches. Throws if the user has no home. */
function userCache(): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'imageloader');
  if (process.platform === 'win32')
    return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'imageloader', 'Cache');
  return join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'imageloader');
}

/** The cache's folder in the user's home, if the user has one and may write there. */
function homeFolder(): string | undefined {
  try {
    const folder = join(userCache(), FOLDER);
    if (!isAbsolute(folder)) return undefined;
    if (existsSync(folder)) {
      accessSync(folder, constants.W_OK);
      return process.getuid && lstatSync(folder).uid !== process.getuid() ? undefined : folder;
    }
    let parent = dirname(folder);
    while (!existsSync(parent) && parent !== dirname(parent)) parent = dirname(parent);
    // Permissions do not tell whether root may write, so this tries it.
    rmdirSync(mkdtempSync(join(parent, '.imageloader-')));
    return folder;
  } catch {
    return undefined;
  }
}

/** The `cacheDir` option, else the user's home, else the temp folder, as in a container or a serverless function. */
export function cacheFolder({
  cacheDir,
  isInternalCD,
}: Pick<ResolvedOptions, 'cacheDir' | 'isInternalCD'>): string {
  if (cacheDir !== undefined) return join(files.resolve(cacheDir) ?? cacheDir, FOLDER);
  // Directly in the temp folder, so that no folder on the way can be another user's.
  return (
    (isInternalCD && homeFolder()) || join(tmpdir(), `${FOLDER}-${process.getuid?.() ?? userInfo().username}`)
  );
}
