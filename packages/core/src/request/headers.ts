import { invalid } from '@imageloader/imaging/errors/check.js';
import { ImageLoadError } from '@imageloader/imaging/errors/image-load-error.js';

/** Request headers, by lower-case name. */
export type HeaderMap = Readonly<Record<string, string>>;

export function checkHeader(call: string, name: unknown, value: unknown): [name: string, value: string] {
  if (typeof name !== 'string' || !/^[\w!#$%&'*+.^`|~-]+$/.test(name))
    throw invalid(call, 'a header name', name);
  if (typeof value !== 'string' || /[^\t\x20-\x7e\x80-\xff]/.test(value)) {
    // The value stays out of the message: it may be a secret.
    throw new ImageLoadError(
      'INVALID_REQUEST',
      `${call}(): expected the header ${name} to be one line of Latin-1 text`,
    );
  }
  return [name.toLowerCase(), value.trim()];
}

/** Takes a plain object or a `Headers`. Headers set to undefined are left out. */
export function checkHeaders(call: string, headers: unknown): HeaderMap {
  if (typeof headers !== 'object' || headers === null)
    throw invalid(call, 'headers as an object', typeof headers);
  const entries =
    Symbol.iterator in headers ? [...(headers as Iterable<[string, unknown]>)] : Object.entries(headers);
  return Object.fromEntries(
    entries.filter(([, value]) => value !== undefined).map(([name, value]) => checkHeader(call, name, value)),
  );
}
