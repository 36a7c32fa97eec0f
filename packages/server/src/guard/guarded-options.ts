import { createHash } from 'node:crypto';
import { isIP } from 'node:net';
import {
  ContainerModule,
  type Fetcher,
  type HeaderValues,
  type ImageLoaderOptions,
  TYPES,
} from '@imageloader/core';
import { type AddressRange, mayConnect } from './addresses.js';
import { forbiddenAddress, forbiddenRedirect } from './forbidden.js';
import { mayFetch, type OriginRule } from './origins.js';

export interface Rules {
  readonly origins: readonly OriginRule[];
  readonly addresses: readonly AddressRange[];
}

/**
 * Headers are part of a source's identity. This one, which is never sent, keeps apart what was fetched under
 * other rules: another loader on the same cache may have followed a redirect that ours refuse.
 */
const RULES_HEADER = 'x-imageloader-rules';

function digestOf({ origins, addresses }: Rules): string {
  const lines = [
    ...origins.map(({ protocol, hostname, port, folder }) => `${protocol}//${hostname}:${port}${folder}`),
    ...addresses.map(([base, bits]) => `${base}/${bits}`),
  ];
  return createHash('sha256')
    .update([...new Set(lines)].sort().join('\n'))
    .digest('hex')
    .slice(0, 32);
}

/** A socket looks up no name for these, so they are checked beforehand. */
export function isRefusedLiteral({ hostname }: URL, { addresses }: Rules): boolean {
  const host = hostname.replace(/^\[|\]$/g, '');
  return isIP(host) !== 0 && !mayConnect(host, addresses);
}

/** The loader calls it for each hop of a redirect. */
function guardedFetcher(rules: Rules, options: ImageLoaderOptions): Fetcher {
  // On first use: undici is slow to import, and an endpoint for files never needs it.
  const open = async () =>
    (await import('./guarded-client.js')).createClient(rules.addresses, !options.ignoreCertificateVerify);
  let client: ReturnType<typeof open> | undefined;
  return {
    async fetch({ url, signal, headers: { [RULES_HEADER]: _, ...headers } }) {
      const place = new URL(url);
      if (!mayFetch(place, rules.origins)) throw forbiddenRedirect();
      if (isRefusedLiteral(place, rules)) throw forbiddenAddress();
      if (options.fetch) return options.fetch(url, { headers, signal, redirect: 'manual' });
      client ??= open();
      return (await client).fetch(url, { headers, signal });
    },
    async dispose() {
      const closing = client;
      client = undefined;
      await (await closing)?.close();
    },
  };
}

/** The options of a loader that fetches only what the rules allow. */
export function guardedOptions(options: ImageLoaderOptions, rules: Rules): ImageLoaderOptions {
  const { headers, modules = [] } = options;
  const digest = digestOf(rules);
  const marked = (own: HeaderValues = {}) => ({
    ...(Symbol.iterator in own ? Object.fromEntries(own as Iterable<[string, string]>) : own),
    [RULES_HEADER]: digest,
  });
  const guard = new ContainerModule(({ bind }) => {
    bind(TYPES.Fetcher).toDynamicValue(() => guardedFetcher(rules, options));
  });
  return {
    ...options,
    headers:
      typeof headers === 'function' ? async (asked) => marked((await headers(asked)) ?? {}) : marked(headers),
    // The last binding counts, so no module can take the guard's place.
    modules: [...modules, guard],
  };
}
