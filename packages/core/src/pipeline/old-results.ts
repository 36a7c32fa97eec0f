// Version 1.0 drew some kinds of file wrongly. Each of its stored results is checked once, and then marked or deleted.
// It imports no value from the code that loads first, which would split a page's first chunk.
import type { ImageLoadError } from '@imageloader/imaging/errors/image-load-error.js';
import { wasMisread } from '@imageloader/imaging/formats/misread.js';
import type { Caches } from '../cache/caches.js';
import type { Entry } from '../cache/envelope.js';
import type { PictureMeta } from '../cache/stored-picture.js';
import type { CacheKey } from '../contracts/cache-store.js';
import type { Clock } from '../contracts/clock.js';
import type { Task } from '../schedule/task.js';
import type { Sources } from '../source/source-state.js';
import type { VersionedLoad } from './load.js';

/** A result whose source is in no cache is served this long before the source is downloaded for the check. */
const GRACE_MS = 24 * 3600 * 1000;

/** Undefined if the source cannot be had. */
async function isSuspect(
  sources: Sources,
  load: VersionedLoad,
  isDue: boolean,
  task: Task,
): Promise<boolean | undefined> {
  const { request, state } = load;
  const onlyFromCache = request.onlyFromCache || request.onlyIfRendered || !isDue;
  try {
    const { file } = await sources.open({ ...load, request: { ...request, onlyFromCache } }, state, task);
    return wasMisread(file.original, file.image.header);
  } catch (thrown) {
    task.throwIfEnded();
    // A file that is now refused by name gave garbage then. A download may be an error page instead.
    return (thrown as ImageLoadError).code === 'UNSUPPORTED_FORMAT' && !state.record ? true : undefined;
  }
}

/** Whether a result that version 1.0 stored may be served. */
export async function checkOldResult(
  { sources, caches, clock }: { sources: Sources; caches: Caches; clock: Clock },
  { meta, payload }: Entry<PictureMeta>,
  key: CacheKey,
  load: VersionedLoad,
  task: Task,
): Promise<boolean> {
  const isDue = (meta.checkAt ?? Number.POSITIVE_INFINITY) <= clock.now();
  const suspect = await isSuspect(sources, load, isDue, task);
  const disk = caches.writableDisk(load, 'result', load.state.record);
  if (suspect) await disk?.delete(key);
  else if (suspect === false) await disk?.write(key, { ...meta, revision: 1 }, [payload]);
  else if (isDue || !meta.checkAt)
    await disk?.write(key, { ...meta, checkAt: clock.now() + GRACE_MS }, [payload]);
  return !suspect;
}
