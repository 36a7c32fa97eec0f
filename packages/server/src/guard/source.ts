import type { Registry } from '@imageloader/core';
import { expected } from '../protocol/read-query.js';
import { badRequest, Refusal } from '../protocol/refusal.js';
import { forbiddenAddress } from './forbidden.js';
import { mayFetch } from './origins.js';
import { isPath, nameOf } from './root.js';
import { isRefusedLiteral, type Rules } from './rules.js';

/** A file's name below the root, or a URL. */
export type AllowedSource = { readonly name: string } | { readonly url: string };

/** Judges the `url` parameter before any cache is asked, and whatever the engine. */
export function allowedSource(
  text: string | undefined,
  servesPaths: boolean,
  rules: Rules,
  { schemes }: Registry,
): AllowedSource {
  if (!text) throw badRequest('url is missing; ask as in ?url=/photo.jpg&w=640');
  if (isPath(text)) {
    if (servesPaths) return { name: nameOf(text) };
    const message = 'this endpoint serves no files; give it a root (--root) or an upstream (--upstream)';
    throw new Refusal(403, 'FORBIDDEN_SOURCE', message);
  }
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isAppScheme = url !== undefined && schemes.has(url.protocol.slice(0, -1));
  if (!url || !(isAppScheme || /^https?:$/.test(url.protocol)))
    throw expected('url', 'a path that starts with one /, or an http or https URL', url?.protocol ?? text);
  if (url.username || url.password) throw badRequest('url may hold no user name or password');
  if (!mayFetch(url, rules.allowedOrigins)) {
    const message = `${url.protocol}//${url.host} is not allowed, or not this path of it; add it to allowedOrigins (--allow-origin)`;
    throw new Refusal(403, 'FORBIDDEN_SOURCE', message);
  }
  if (!isAppScheme && isRefusedLiteral(url, rules)) throw forbiddenAddress();
  return { url: url.href };
}
