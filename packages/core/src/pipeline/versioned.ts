import { platform } from '#platform';
import type { Arrivals } from '../render/arrivals.js';
import type { Scheduler } from '../schedule/scheduler.js';
import type { Sources } from '../source/source-state.js';
import type { Stage, VersionedLoad } from './load.js';

/** Finds out which version of the source is current, from the origin if need be. */
export function versioned(
  next: Stage<VersionedLoad>,
  sources: Sources,
  arrivals: Arrivals,
  scheduler: Scheduler,
): Stage {
  return async (load, task) => {
    if (scheduler.paused) await scheduler.entry.run(task, async () => {});
    const arrive = arrivals.expect(load.located.identity.id);
    try {
      // A list that asks for all its pictures at once would otherwise begin them all in its own task.
      if (platform.nextTurn) await task.race(platform.nextTurn());
      const state = await sources.current(load, task);
      const delivery = await next({ ...load, state, arrive }, task);
      // A cached result can stand for a file that was downloaded again and found unchanged.
      if (delivery.state === state) await state.opened?.keep?.(load);
      return delivery;
    } finally {
      arrive();
    }
  };
}
