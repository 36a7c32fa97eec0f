import 'reflect-metadata/lite';
import { Container, ContainerModule } from 'inversify';
import type { Makers } from './defaults.js';

/** The services once the app's modules have rebound what they want. */
export function withModules(
  defaults: Makers,
  modules: readonly Pick<ContainerModule, 'id' | 'load'>[],
): Makers {
  const types = Object.getOwnPropertySymbols(defaults);
  const core = new ContainerModule(({ bind }) => {
    for (const type of types) bind(type).toDynamicValue(defaults[type]!);
  });
  const container = new Container({ defaultScope: 'Singleton' });
  container.load(core, ...(modules as ContainerModule[]));
  // The last binding counts, so a module may simply bind over a default.
  return Object.fromEntries(types.map((type) => [type, () => container.getAll(type).at(-1)]));
}
