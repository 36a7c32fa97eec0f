import type { Fetcher, ImageLoaderOptions } from '@imageloader/core';
import { forbiddenAddress, forbiddenRedirect, uncheckedRedirect } from './forbidden.js';
import { mayFetch } from './origins.js';
import { isRefusedLiteral, RULES_HEADER, type Rules } from './rules.js';

/** Fetches only what the rules allow. The loader calls it for each hop of a redirect. */
export function guardedFetcher(rules: Rules, options: ImageLoaderOptions): Fetcher {
  // On first use: undici is slow to import, and an endpoint for files never needs it.
  const open = async () =>
    (await import('./guarded-client.js')).createClient(
      rules.allowedAddresses,
      !options.ignoreCertificateVerify,
    );
  let client: ReturnType<typeof open> | undefined;
  return {
    async fetch({ url, signal, headers: { [RULES_HEADER]: _, ...headers } }) {
      const place = new URL(url);
      if (!mayFetch(place, rules.allowedOrigins)) throw forbiddenRedirect();
      if (isRefusedLiteral(place, rules)) throw forbiddenAddress();
      if (!options.fetch) {
        client ??= open();
        return (await client).fetch(url, { headers, signal });
      }
      const response = await options.fetch(url, { headers, signal, redirect: 'manual' });
      if (!response.redirected) return response;
      response.body?.cancel().catch(() => {});
      throw uncheckedRedirect();
    },
    async dispose() {
      const closing = client;
      client = undefined;
      await (await closing)?.close();
    },
  };
}
