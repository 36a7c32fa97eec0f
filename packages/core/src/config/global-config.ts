import type { EventBus } from '../contracts/events.js';
import type { ILoader } from './loader.js';
import type { ResolvedOptions } from './resolved-options.js';

/** One configuration of a loader: its resolved options, frozen, and the engine that serves them. */
export interface GlobalConfig extends ResolvedOptions {
  /** Where an engine reports its stages and warnings. */
  readonly events: EventBus;
  /** The current engine. */
  getLoader(): ILoader;
  /** Swaps the engine. Running loads finish on the earlier one. */
  setLoader(loader: ILoader): void;
}
