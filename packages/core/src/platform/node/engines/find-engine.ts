import { ImageLoadError, messageOf } from '@imageloader/imaging/errors/image-load-error.js';
import { enginePackage } from '#engines';
import type { ILoader } from '../../../config/loader.js';
import type { EngineName } from '../../../config/options.js';
import type { EventBus } from '../../../contracts/events.js';
import type { PendingLoader } from '../../platform.js';
import type { EnginePackage } from './engine-package.js';

const CLASSES = { sharp: 'SharpLoader', canvas: 'CanvasLoader', jimp: 'JimpLoader' } as const;
const NAMES = Object.keys(CLASSES) as EngineName[];

interface Candidate {
  readonly name: EngineName;
  readonly module: EnginePackage;
}

/** Undefined for the empty module that some bundlers put in place of a package that is not installed. */
function construct(name: EngineName, exports: object | undefined): ILoader | undefined {
  const Loader = (exports as Record<string, new () => ILoader> | undefined)?.[CLASSES[name]];
  return Loader && new Loader();
}

function unavailable(name: string, problem: string, cause?: unknown): ImageLoadError {
  return new ImageLoadError('ENGINE_UNAVAILABLE', `${problem}: npm install @imageloader/engine-${name}`, {
    cause,
  });
}

async function importFirst(
  candidates: readonly Candidate[],
  wanted: string | undefined,
  events: EventBus,
): Promise<ILoader> {
  const failures: ImageLoadError[] = [];
  for (const { name, module } of candidates) {
    try {
      const loader = construct(name, await module.import());
      if (!loader) continue;
      if (failures[0]) events.warn(`using the ${name} engine`, failures[0]);
      return loader;
    } catch (cause) {
      const reason = messageOf(cause).split('\n')[0];
      const remedy = module.require
        ? 'reinstall it with its optional dependencies'
        : 'keep its native module out of the bundle, and install that where the bundle runs';
      failures.push(unavailable(name, `the ${name} engine does not load (${reason}); ${remedy}`, cause));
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
  const candidates = (wanted ? [wanted as EngineName] : NAMES).flatMap((name) => {
    const module = enginePackage(name);
    return module ? [{ name, module }] : [];
  });
  const [first] = candidates;
  try {
    // At once where Node can require an ES module, so that getActualLoader() is the real loader from the start.
    const loader = first && construct(first.name, first.module.require?.());
    if (loader) return loader;
  } catch {}
  return { name: first?.name ?? wanted ?? 'none', loaded: importFirst(candidates, wanted, events) };
}
