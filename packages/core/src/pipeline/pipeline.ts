import type { Caches } from '../cache/caches.js';
import type { Monitor } from '../events/monitor.js';
import type { Renders } from '../render/renders.js';
import type { Scheduler } from '../schedule/scheduler.js';
import type { Task } from '../schedule/task.js';
import type { Sources } from '../source/source-state.js';
import { diskCached } from './disk-cached.js';
import type { Delivery, Load, Stage, VersionedLoad } from './load.js';
import { memoryCached, memoryHit } from './memory-cached.js';
import { postprocessed } from './postprocessed.js';
import { rendered } from './rendered.js';
import { shared } from './shared.js';
import { versioned } from './versioned.js';

export interface Pipeline {
  /** The picture, if it can be had in this turn. */
  peek(load: Load, task: Task): Delivery | undefined;
  readonly load: Stage;
}

/** The way of every load: memory cache, shared job, source version, disk result, source bytes, render. */
export function createPipeline(
  sources: Sources,
  caches: Caches,
  renders: Renders,
  scheduler: Scheduler,
  monitor: Monitor,
): Pipeline {
  const cached = (stage: Stage<VersionedLoad>) =>
    memoryCached(diskCached(stage, caches, scheduler.lookUps, monitor), caches, monitor);

  const render = rendered(sources, renders);
  const result = cached(postprocessed(render, shared(cached(render), caches), renders));

  return {
    peek(load, task) {
      const state = sources.known(load);
      return state && memoryHit(load, state, task, caches, monitor);
    },
    load: shared(versioned(result, sources, renders.arrivals, scheduler), caches),
  };
}
