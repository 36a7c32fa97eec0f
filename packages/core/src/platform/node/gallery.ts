import { mkdir, open, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, parse } from 'node:path';
import { toImageLoadError } from '@imageloader/imaging/errors/image-load-error.js';
import { files } from '../../runtime/node/files.js';
import { codeOf } from '../../runtime/node/system-error.js';

/** Returns false if the name is taken, by a link too. */
async function create(path: string, bytes: Uint8Array): Promise<boolean> {
  const file = await open(path, 'wx').catch((thrown) => {
    if (codeOf(thrown) !== 'EEXIST') throw thrown;
  });
  try {
    await file?.writeFile(bytes).finally(() => file.close());
  } catch (thrown) {
    await rm(path, { force: true });
    throw thrown;
  }
  return file !== undefined;
}

export async function saveToGallery(
  bytes: Uint8Array,
  fileName: string,
  given: string | undefined,
): Promise<string> {
  const { name, ext } = parse(fileName);
  try {
    const folder = (given && files.resolve(given)) || join(homedir(), 'Pictures');
    await mkdir(folder, { recursive: true });
    for (let copy = 0; ; copy++) {
      const path = join(folder, copy === 0 ? fileName : `${name} (${copy})${ext}`);
      if (await create(path, bytes)) return path;
    }
  } catch (thrown) {
    throw toImageLoadError(
      thrown,
      'TARGET_FAILED',
      `${fileName} could not be saved; check the galleryDir option`,
    );
  }
}
