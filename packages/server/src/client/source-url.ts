import type { Source } from '@imageloader/core';
import type { Route } from './route.js';

function webUrl(place: unknown, base: string): string | undefined {
  if (typeof place !== 'string' && !(place instanceof URL)) return undefined;
  const url = new URL(place, base);
  // A user and password are the origin's, and must not go to the endpoint.
  return /^https?:$/.test(url.protocol) && !url.username && !url.password ? url.href : undefined;
}

/** Where the endpoint can get a source. Undefined for one that only this side has, such as a blob. */
export function sourceUrl(source: Source | null | undefined, { config, rootUrl }: Route): string | undefined {
  const base = config.baseUrl ?? globalThis.document?.baseURI ?? rootUrl;
  if (source?.kind === 'url') return webUrl(source.url, base);
  if (source?.kind === 'res') return webUrl(config.resources.get(String(source.id)), base);
  if (source?.kind !== 'assets' && source?.kind !== 'raw') return undefined;
  const segments = source.name.split(/[/\\]/);
  const folder = webUrl(config[`${source.kind}Dir`] ?? rootUrl, base);
  if (folder === undefined || segments[0] === '' || segments.includes('..')) return undefined;
  return folder.replace(/\/?$/, '/') + segments.map(encodeURIComponent).join('/');
}
