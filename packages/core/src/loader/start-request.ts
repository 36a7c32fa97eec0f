import type { SingleConfig } from '../builder/single-config.js';
import type { ILoader, RequestControl } from '../config/loader.js';
import type { Consumer } from '../contracts/consumer.js';
import type { Task } from '../schedule/task.js';

/** `PipelineLoader.request()` with a task for the signal. It declines when a subclass has its own `request()`. */
export const SERVE_TASK = Symbol('serveTask');

type Loader = ILoader & { [SERVE_TASK]?(config: SingleConfig, consumer: Consumer, task: Task): boolean };

/**
 * Hands a request to a loader. Our own engines get the task and no `AbortSignal`, a short cut that pays: in Node, making
 * the signal and listening to it is a large share of a memory hit. `npm run bench -- --only signal` measures it.
 */
export function startRequest(
  loader: Loader,
  config: SingleConfig,
  consumer: Consumer,
  task: Task,
): void | Promise<void> | RequestControl {
  return loader[SERVE_TASK]?.(config, consumer, task) ? task : loader.request(config, consumer, task.signal);
}
