import { checkText, invalid } from '@imageloader/imaging/errors/check.js';
import { runtime } from '#runtime';
import { isBlob, isUrl, type Source, urlSource } from './source.js';

export function fileSource(call: string, value: unknown): Source {
  if (isBlob(value)) return { kind: 'blob', blob: value };
  if (!runtime.files) throw invalid(call, 'a File or a Blob, since a page has no paths', value);
  if (!isUrl(value) && typeof value !== 'string') throw invalid(call, 'a path, a file URL or a Blob', value);
  const text = checkText(call, 'a path', String(value));
  const path = /^https?:\/\//i.test(text) ? undefined : runtime.files.resolve(value);
  if (path === undefined) throw invalid(call, 'a path or a file URL (use url() for other URLs)', text);
  return { kind: 'file', path };
}

/** A place that the app's own code names. In Node it is a path unless it is a web URL; in a page, a URL. */
export function pathOrUrlSource(call: string, value: string | URL, baseUrl: string | undefined): Source {
  const isPath = runtime.files && !/^(https?|data|blob):/i.test(String(value));
  return isPath ? fileSource(call, value) : urlSource(call, value, baseUrl);
}
