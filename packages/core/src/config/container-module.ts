import { hasMethods } from '@imageloader/imaging/errors/check.js';
import type { ContainerModuleLoadOptions } from 'inversify';

let lastId = 0;

/**
 * An inversify module, for the `modules` option. A container asks no more of a module than this, and
 * inversify's own class, which works too, would load all of inversify with it.
 *
 * @example
 * ```ts
 * const offline = new ContainerModule(({ rebind }) => {
 *   rebind(TYPES.Fetcher).toConstantValue({ fetch: async () => new Response(null, { status: 404 }) });
 * });
 * ImageLoader.init({ modules: [offline] });
 * ```
 */
export class ContainerModule {
  /** Negative, so that it is never one of inversify's. */
  readonly id: number = --lastId;
  /** Binds or rebinds services. It must be synchronous. */
  readonly load: (options: ContainerModuleLoadOptions) => void;

  constructor(load: (options: ContainerModuleLoadOptions) => void) {
    // inversify takes any returned value, such as an arrow function's binding, for a promise.
    this.load = (options) => {
      const returned: unknown = load(options);
      return hasMethods(returned, 'then') ? returned : undefined;
    };
  }
}
