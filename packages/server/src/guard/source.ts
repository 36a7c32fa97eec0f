import { expected } from '../protocol/read-query.js';
import { badRequest, Refusal } from '../protocol/refusal.js';
import { forbiddenAddress } from './forbidden.js';
import { isRefusedLiteral, type Rules } from './guarded-options.js';
import { mayFetch } from './origins.js';

/** A file's name below the root, or a URL. */
export type AllowedSource = { readonly name: string } | { readonly url: string };

export const noSuchFile = () => new Refusal(404, 'NOT_FOUND', 'url names no file under the root');

export const outsideRoot = () =>
  new Refusal(403, 'FORBIDDEN_SOURCE', 'url leads outside the root, or to a place that is not http or https');

/** The text is the path of a URL, as in a page. One that is not validly escaped is taken as it stands. */
export function nameOf(text: string): string {
  let path = text.replace(/[?#].*/s, '');
  try {
    path = decodeURIComponent(path);
  } catch {}
  const segments = path.split(/[/\\]/).filter((segment) => segment !== '' && segment !== '.');
  if (segments.includes('..') || path.includes('\0')) throw outsideRoot();
  if (segments.length === 0 || segments.some((segment) => segment.startsWith('.'))) throw noSuchFile();
  return segments.join('/');
}

/** Judges the `url` parameter before any cache is asked, and whatever the engine. */
export function allowedSource(
  text: string | undefined,
  root: string | undefined,
  rules: Rules,
): AllowedSource {
  if (!text) throw badRequest('url is missing; ask as in ?url=/photo.jpg&w=640');
  if (/^\/(?![/\\])/.test(text)) {
    if (root !== undefined) return { name: nameOf(text) };
    throw new Refusal(403, 'FORBIDDEN_SOURCE', 'this endpoint serves no files; give it a root (--root)');
  }
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw expected('url', 'a path that starts with one /, or an http or https URL', url?.protocol ?? text);
  if (url.username || url.password) throw badRequest('url may hold no user name or password');
  if (!mayFetch(url, rules.origins)) {
    const message = `${url.origin} is not allowed, or not this path of it; add it to origins (--allow-origin)`;
    throw new Refusal(403, 'FORBIDDEN_SOURCE', message);
  }
  if (isRefusedLiteral(url, rules)) throw forbiddenAddress();
  return { url: url.href };
}
