import type { ImageLoaderInstance, SingleConfig } from '@imageloader/core';
import { checkSignature } from '../guard/signatures.js';
import { type AllowedSource, allowedSource } from '../guard/source.js';
import { applyQuery } from '../protocol/apply-query.js';
import { flagOf, readQuery } from '../protocol/read-query.js';
import { badRequest } from '../protocol/refusal.js';
import type { ModernFormats } from './negotiate.js';
import type { Settings } from './settings.js';
import { cappedBox } from './size-caps.js';

/** A request that has passed every check. */
export interface Order {
  readonly source: AllowedSource;
  readonly config: SingleConfig;
  /** Whether it asks for the source's size and format, not for a picture. */
  readonly info: boolean;
  /** Whether the format is left to `Accept`. */
  readonly negotiated: boolean;
  /** When the URL stops working, in milliseconds since 1970. */
  readonly validUntil: number;
}

/** Throws a `Refusal` for a query that is wrong or not allowed. It reads no file and no cache. */
export function readOrder(
  text: string,
  modernFormats: ModernFormats,
  loader: ImageLoaderInstance,
  settings: Settings,
): Order {
  const query = readQuery(text);
  const validUntil = checkSignature(query, settings.secret);
  const source = allowedSource(query.get('url'), settings.root, settings);
  const builder = 'url' in source ? loader.with().url(source.url) : loader.with().assets(source.name);
  let config = cappedBox(applyQuery(builder, query, settings.maxFilters), settings);
  if (config.format === 'avif' && !settings.avif)
    throw badRequest('format: AVIF is slow to write, so it is off; turn it on with avif (--avif)');
  const info = flagOf(query, 'info');
  const negotiated = !info && config.format === undefined;
  // WebP holds any picture, and every ILoader knows `format`. The other choices depend on the picture.
  if (negotiated)
    config = config.derive(modernFormats[0] === 'webp' ? { format: 'webp' } : { modernFormats });
  return { source, config, info, negotiated, validUntil };
}
