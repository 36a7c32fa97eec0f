import 'reflect-metadata/lite';
import { toImageLoadError } from '@imageloader/imaging/errors/image-load-error.js';
import { EDITING_OPERATIONS } from '@imageloader/imaging/operations/editing.js';
import type { Operation } from '@imageloader/imaging/operations/operation.js';
import { BUILT_IN_OPERATIONS, byName, operationNamed } from '@imageloader/imaging/operations/registry.js';
import { isEdit } from '@imageloader/imaging/operations/step.js';
import type { Decoder, Encoder } from '@imageloader/imaging/render/codec.js';
import { decoderOf, encoderOf } from '@imageloader/imaging/render/renderer-codecs.js';
import { Container, ContainerModule } from 'inversify';
import type { GlobalConfig } from '../config/global-config.js';
import type { createRegistry } from '../config/registry.js';
import type { defaults, Parts, StoreFaultListener } from './defaults.js';
import type { EngineModule, EngineOperation } from './engine-module.js';
import type { TYPES } from './types.js';

/** Handed in, since importing them from this lazy file would cut a page's first chunk into pieces. */
export interface Basics {
  readonly defaults: typeof defaults;
  readonly createRegistry: typeof createRegistry;
  readonly TYPES: typeof TYPES;
}

/** Crops, rotations and flips are part of a plan's geometry, so there is no other way to do them. */
const REPLACEABLE = byName([
  ...BUILT_IN_OPERATIONS.values(),
  ...EDITING_OPERATIONS.filter((operation) => !isEdit(operation)),
]);

/** An app's ways of doing built-in operations. Where it has unbound the engine's, the portable maths take over. */
function replacementsOf(bound: readonly EngineOperation[], own: readonly EngineOperation[]): Operation[] {
  const names = new Set([...bound, ...own].map(({ name }) => name));
  return [...names].flatMap((name) => {
    const way = bound.find((operation) => operation.name === name);
    if (way && own.includes(way)) return [];
    const builtIn = operationNamed(REPLACEABLE, name);
    if (!way) return { ...builtIn };
    const { version, module, grey } = way;
    return {
      ...builtIn,
      version,
      module,
      grey,
      apply: way.apply?.bind(way),
      channel: way.channel?.bind(way),
    };
  });
}

const unlessSame = <T>(bound: readonly T[], own: readonly T[]) =>
  bound.length === own.length && bound.every((item, i) => item === own[i]) ? undefined : bound;

function resolve(
  given: GlobalConfig,
  engine: EngineModule,
  onFault: StoreFaultListener,
  { defaults, createRegistry, TYPES }: Basics,
): Parts {
  const container = new Container({ defaultScope: 'Singleton' });
  // The last binding counts, so a module may simply bind over a default.
  const one = <T>(type: symbol) => container.getAll<T>(type).at(-1)!;
  // An array replaces the list, and a single item goes to its front.
  const list = <T>(type: symbol) => {
    const bound = container.getAll<T | T[]>(type);
    return bound
      .slice(Math.max(bound.findLastIndex(Array.isArray), 0))
      .reverse()
      .flat() as T[];
  };
  const config = () => one<GlobalConfig>(TYPES.Config);
  const {
    renderer,
    operations = [],
    decoders = [decoderOf(renderer)],
    encoders = [encoderOf(renderer, given.limits)],
  } = engine;

  const coreModule = new ContainerModule(({ bind }) => {
    bind(TYPES.Config).toConstantValue(given);
    bind(TYPES.Clock).toDynamicValue(defaults.clock);
    bind(TYPES.Fetcher).toDynamicValue(() => defaults.fetcher(config()));
    bind(TYPES.MemoryCache).toDynamicValue(() => defaults.memory(config()));
    bind(TYPES.DiskCache).toDynamicValue(() => defaults.store(config(), onFault));
    bind(TYPES.Decoders).toDynamicValue(() => config().decoders);
    bind(TYPES.Encoders).toDynamicValue(() => config().encoders);
    bind(TYPES.Operations).toDynamicValue(() => config().operations);
    bind(TYPES.Schemes).toDynamicValue(() => config().schemes);
  });
  const engineModule = new ContainerModule(({ bind }) => {
    bind(TYPES.Renderer).toConstantValue(renderer);
    bind(TYPES.EngineDecoders).toConstantValue(decoders);
    bind(TYPES.EngineEncoders).toConstantValue(encoders);
    bind(TYPES.EngineOperations).toConstantValue(operations);
  });
  container.load(coreModule, engineModule, ...(given.modules as ContainerModule[]));

  const parts: Parts = {
    config: { ...config(), registry: given.registry },
    clock: one(TYPES.Clock),
    fetcher: one(TYPES.Fetcher),
    memory: one(TYPES.MemoryCache),
    store: one(TYPES.DiskCache),
    renderer: one(TYPES.Renderer),
    decoders: list(TYPES.Decoders),
    encoders: list(TYPES.Encoders),
    engineDecoders: unlessSame(list<Decoder>(TYPES.EngineDecoders), decoders),
    engineEncoders: unlessSame(list<Encoder>(TYPES.EngineEncoders), encoders),
  };
  const registry = createRegistry({
    operations: list(TYPES.Operations),
    replacements: replacementsOf(list(TYPES.EngineOperations), operations),
    schemes: list(TYPES.Schemes),
    encoders: [...parts.encoders, ...(parts.engineEncoders ?? [])],
  });
  // In place, because the facade's builders read this same registry.
  Object.assign(given.registry, registry);
  return parts;
}

/** A loader's parts once the app's modules have bound what they want. The container is never consulted during a load. */
export function boundParts(
  config: GlobalConfig,
  engine: EngineModule,
  onFault: StoreFaultListener,
  basics: Basics,
): Parts {
  try {
    return resolve(config, engine, onFault, basics);
  } catch (thrown) {
    throw toImageLoadError(thrown, 'INVALID_REQUEST', 'init(): a module failed; modules must be synchronous');
  }
}
