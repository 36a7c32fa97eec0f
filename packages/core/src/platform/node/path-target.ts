import { renameSync } from 'node:fs';
import { chmod, mkdir, realpath, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { invalid } from '@imageloader/imaging/errors/check.js';
import { ImageLoadError, messageOf } from '@imageloader/imaging/errors/image-load-error.js';
import type { OutputFormat } from '@imageloader/imaging/image/types.js';
import type { Target } from '../../builder/target.js';
import type { Registry } from '../../contracts/registry.js';
import { codeOf } from '../../runtime/node/system-error.js';
import { uniqueSuffix } from '../../runtime/node/unique-suffix.js';

/** A file with one of these names would claim to be something that it is not. */
const UNWRITABLE = /^(bmp|tiff?|ico|svgz?|hei[cf]|apng|jxl|pdf|psd)$/;

/** Readers see the earlier file or the new one, never a part. A link is followed, and permissions are kept. */
async function writeAtomically(given: string, bytes: Uint8Array, signal: AbortSignal): Promise<void> {
  const path = await realpath(given).catch(() => given);
  const earlier = await stat(path).catch(() => undefined);
  if (earlier && !earlier.isFile()) throw new Error('it is not a regular file');
  if (!earlier) await mkdir(dirname(path), { recursive: true });
  const temporary = join(dirname(path), `.imageloader-${uniqueSuffix()}.tmp`);
  try {
    await writeFile(temporary, bytes, { flag: 'wx', mode: earlier?.mode });
    if (earlier) await chmod(temporary, earlier.mode).catch(() => {});
    // In one turn, so that a request that was replaced cannot land after the one that replaced it.
    signal.throwIfAborted();
    renameSync(temporary, path);
  } catch (thrown) {
    await rm(temporary, { force: true }).catch(() => {});
    throw thrown;
  }
}

export function pathTarget(path: string, registry: Registry): Target {
  const extension = extname(path).slice(1).toLowerCase();
  return {
    accepts: 'encoded',
    prepare(config) {
      if (config.format) return config;
      const formats = [...registry.formats.values()];
      const format = formats.find(({ extensions }) => extensions.includes(extension));
      if (!format && UNWRITABLE.test(extension))
        throw invalid(
          'into',
          `a path that ends in ${formats.map(({ extensions }) => `.${extensions[0]}`).join(', ')}`,
          path,
        );
      return config.derive({ format: format?.name as OutputFormat | undefined });
    },
    async onResult({ data }, { signal }) {
      try {
        await writeAtomically(path, data!, signal);
      } catch (cause) {
        const message = `${path} could not be written (${codeOf(cause) || messageOf(cause)}); check the folder and its permissions`;
        throw new ImageLoadError('TARGET_FAILED', message, { cause });
      }
    },
  };
}
