import { isBytes } from '@imageloader/imaging/errors/check.js';
import { ImageLoadError, toImageLoadError } from '@imageloader/imaging/errors/image-load-error.js';
import { runtime } from '#runtime';
import type { ResolvedOptions } from '../config/resolved-options.js';
import { pathOrUrlSource } from '../request/file-source.js';
import { bytesSource, isUrl, type Source } from '../request/source.js';
import type { Eventually } from '../runtime/eventually.js';
import type { Task } from '../schedule/task.js';

/** A source that needs no option to be found. */
export type DirectSource = Extract<Source, { kind: 'url' | 'file' | 'blob' | 'bytes' | 'stream' }>;

const baseOf = (options: ResolvedOptions) => options.baseUrl ?? runtime.pageUrl();

function sourceAt(call: string, location: unknown, options: ResolvedOptions): DirectSource {
  const isPlace = typeof location === 'string' || isUrl(location);
  return (
    isPlace ? pathOrUrlSource(call, location, baseOf(options)) : bytesSource(call, location)
  ) as DirectSource;
}

function inFolder(
  call: string,
  folder: string | URL,
  name: string,
  options: ResolvedOptions,
  label: string,
): DirectSource {
  const place = sourceAt(call, folder, options);
  if (place.kind === 'file') return { kind: 'file', path: runtime.files!.inside(place.path, name, label) };
  const segments = name.split(/[/\\]/);
  if (place.kind !== 'url' || segments[0] === '' || segments.includes('..')) {
    throw new ImageLoadError('FORBIDDEN_SOURCE', `${label} leads outside its folder; give a name inside it`);
  }
  const url = new URL(place.url);
  url.pathname = `${url.pathname.replace(/\/$/, '')}/${segments.map(encodeURIComponent).join('/')}`;
  return { kind: 'url', url: url.href };
}

function fromProvider(
  uri: string,
  options: ResolvedOptions,
  label: string,
  task: Task,
): Eventually<DirectSource> {
  const { host, pathname } = new URL(uri);
  const provider = options.contentProviders.get(host);
  if (provider === undefined) {
    throw new ImageLoadError(
      'NOT_FOUND',
      `${label} has no provider; add '${host}' to the contentProviders option`,
    );
  }
  const failed = (thrown: unknown): never => {
    throw toImageLoadError(thrown, 'NOT_FOUND', `the provider of ${label} failed`);
  };
  if (typeof provider !== 'function') {
    try {
      return inFolder('content', provider, decodeURIComponent(pathname.slice(1)), options, label);
    } catch (thrown) {
      return failed(thrown);
    }
  }
  return (async () => {
    const found = await provider(uri, { signal: task.signal });
    if (found === null || found === undefined)
      throw new ImageLoadError('NOT_FOUND', `the provider does not have ${label}`);
    return sourceAt('content', found, options);
  })().catch(failed);
}

/** Looks up the sources that are named through an option. */
export function resolveSource(
  source: Source | null | undefined,
  options: ResolvedOptions,
  label: string,
  task: Task,
): Eventually<DirectSource> {
  switch (source?.kind) {
    case undefined:
      throw new ImageLoadError('INVALID_REQUEST', 'the request has no source: call url() or file() first');
    case 'res': {
      const location = options.resources.get(String(source.id));
      if (location === undefined)
        throw new ImageLoadError('NOT_FOUND', `${label} is not in the resources option`);
      // Not copied again: the same array is hashed only once.
      return isBytes(location) ? { kind: 'bytes', bytes: location } : sourceAt('res', location, options);
    }
    case 'raw':
    case 'assets': {
      const folder = options[`${source.kind}Dir`];
      if (folder === undefined)
        throw new ImageLoadError('INVALID_REQUEST', `${label} needs the ${source.kind}Dir option`);
      return inFolder(source.kind, folder, source.name, options, label);
    }
    case 'content':
      return fromProvider(source.uri, options, label, task);
    default:
      return source as DirectSource;
  }
}
