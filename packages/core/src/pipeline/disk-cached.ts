import type { Caches } from '../cache/caches.js';
import type { Entry } from '../cache/envelope.js';
import { EntryKind } from '../cache/identity.js';
import { type PictureMeta, pack, unpack } from '../cache/stored-picture.js';
import type { CacheKey } from '../contracts/cache-store.js';
import type { Monitor } from '../schedule/monitor.js';
import type { Queue } from '../schedule/queue.js';
import type { Task } from '../schedule/task.js';
import type { SourceState } from '../source/source-state.js';
import { type Display, forDisplay } from './for-display.js';
import { referenceFor, type Stage, type VersionedLoad } from './load.js';

/** Whether a result that an earlier version stored may be served. */
export type ResultCheck = (
  entry: Entry<PictureMeta>,
  key: CacheKey,
  load: VersionedLoad,
  task: Task,
) => Promise<boolean>;

export function diskCached(
  next: Stage<VersionedLoad>,
  caches: Caches,
  lookUps: Queue,
  monitor: Monitor,
  display: Display | undefined,
  isRight: ResultCheck,
): Stage<VersionedLoad> {
  const make: Stage<VersionedLoad> = async (load, task) => {
    const delivery = await next(load, task);
    task.throwIfEnded();
    return { ...delivery, picture: await forDisplay(delivery.picture, load, task, display) };
  };
  return async (load, task) => {
    const { state, variant } = load;
    const disk = caches.diskFor(load, 'result');
    if (!disk || variant === undefined || variant === 'source' || state.record?.storable === false)
      return make(load, task);

    const keyFor = ({ version }: SourceState) =>
      load.located.identity.key(EntryKind.RESULT, `${version}\n${variant}`);
    const key = keyFor(state);
    const read = async () => {
      const found = await lookUps.run(task, () => disk.read<PictureMeta>(key));
      return found && (found.meta.revision || (await isRight(found, key, load, task))) ? found : undefined;
    };
    const startedAt = performance.now();
    let entry = await read();
    if (!entry && disk.store.lease && !load.request.onlyIfRendered) {
      task.onEnd(await disk.lease(key, task.signal));
      entry = await read();
    }
    monitor.lookedUp('diskResult', entry !== undefined, load.label, startedAt);
    if (entry) load.request.onDiskHit?.(disk.readerOf(key, entry.payload.length));
    if (entry)
      return {
        picture: await forDisplay(referenceFor(unpack(entry), task), load, task, display),
        dataSource: 'disk',
        state,
      };

    const delivery = await make(load, task);
    task.throwIfEnded();
    const packed = pack(delivery.picture.get());
    const writable = caches.writableDisk(load, 'result', delivery.state.record);
    // Awaited, so that a script may exit the moment its load ends.
    if (packed) await writable?.write(keyFor(delivery.state), packed.meta, packed.parts);
    return delivery;
  };
}
