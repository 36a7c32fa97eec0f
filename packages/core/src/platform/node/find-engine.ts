import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ImageLoadError, messageOf } from '@imageloader/imaging/errors/image-load-error.js';
import type { ILoader } from '../../config/loader.js';
import type { EngineName } from '../../config/options.js';
import type { EventBus } from '../../contracts/events.js';
import type { PendingLoader } from '../platform.js';

const CLASSES = { sharp: 'SharpLoader', canvas: 'CanvasLoader', jimp: 'JimpLoader' } as const;
const NAMES = Object.keys(CLASSES) as EngineName[];

const packageOf = (name: string) => `@imageloader/engine-${name}`;

interface Installed {
  readonly name: EngineName;
  readonly path: string;
}

/** Looks beside core, then beside the program: a strict package manager hides the app's packages from core. */
function find(name: EngineName): Installed[] {
  for (const from of [import.meta.url, resolve(process.argv[1] ?? 'program')]) {
    try {
      return [{ name, path: createRequire(from).resolve(packageOf(name)) }];
    } catch {}
  }
  return [];
}

const construct = (name: EngineName, module: Record<string, new () => ILoader>) =>
  new module[CLASSES[name]]!();

function unavailable(name: string, problem: string, cause?: unknown): ImageLoadError {
  return new ImageLoadError('ENGINE_UNAVAILABLE', `${problem}: npm install @imageloader/engine-${name}`, {
    cause,
  });
}

let importing: Promise<unknown> = Promise.resolve();

/** One at a time: under jest, two imports that are linking the same module at once both fail. */
function importInTurn(path: string): Promise<Record<string, new () => ILoader>> {
  const next = () => import(/* webpackIgnore: true */ /* @vite-ignore */ pathToFileURL(path).href);
  const imported = importing.then(next, next);
  importing = imported;
  return imported;
}

async function importFirst(
  installed: readonly Installed[],
  wanted: string | undefined,
  events: EventBus,
): Promise<ILoader> {
  const failures: ImageLoadError[] = [];
  for (const { name, path } of installed) {
    try {
      const loader = construct(name, await importInTurn(path));
      if (failures[0]) events.warn(`using the ${name} engine`, failures[0]);
      return loader;
    } catch (cause) {
      const reason = messageOf(cause).split('\n')[0];
      failures.push(
        unavailable(
          name,
          `the ${name} engine does not load (${reason}); reinstall it with its optional dependencies`,
          cause,
        ),
      );
    }
  }
  throw (
    failures[0] ??
    unavailable(
      wanted ?? 'sharp',
      wanted ? `the ${wanted} engine is not installed` : 'no engine is installed',
    )
  );
}

/** The one place where core reaches for an engine's package. */
export function findEngine(given: EngineName | undefined, events: EventBus): ILoader | PendingLoader {
  const wanted = given ?? (process.env.IMAGELOADER_ENGINE?.trim().toLowerCase() || undefined);
  if (wanted !== undefined && !NAMES.includes(wanted as EngineName)) {
    const message = `IMAGELOADER_ENGINE is ${JSON.stringify(wanted)}; set it to ${NAMES.join(', ')}, and install that one, as in: npm install @imageloader/engine-sharp`;
    return { name: wanted, loaded: Promise.reject(new ImageLoadError('ENGINE_UNAVAILABLE', message)) };
  }
  const installed = (wanted ? [wanted as EngineName] : NAMES).flatMap(find);
  const [first] = installed;
  try {
    // At once where Node can require an ES module, so that getActualLoader() is the real loader from the start.
    if (first) return construct(first.name, createRequire(import.meta.url)(first.path));
  } catch {}
  return { name: first?.name ?? wanted ?? 'none', loaded: importFirst(installed, wanted, events) };
}
