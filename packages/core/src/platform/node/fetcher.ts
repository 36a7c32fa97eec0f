import type { Dispatcher } from 'undici';
import type { GlobalConfig } from '../../config/global-config.js';
import type { Fetcher } from '../../contracts/fetcher.js';
import { createDispatcher, send } from './http-client.js';

export function createFetcher(own: GlobalConfig['fetch']): Fetcher {
  if (own) return { fetch: ({ url, headers, signal }) => own(url, { headers, signal, redirect: 'manual' }) };
  // Verified and unverified requests never share a connection.
  const dispatchers = new Map<boolean, Promise<Dispatcher>>();
  return {
    async fetch(request) {
      const verify = !request.ignoreCertificateVerify;
      const dispatcher = dispatchers.get(verify) ?? createDispatcher(verify);
      dispatchers.set(verify, dispatcher);
      return send(await dispatcher, request);
    },
    async dispose() {
      const open = [...dispatchers.values()];
      dispatchers.clear();
      await Promise.all(open.map(async (dispatcher) => (await dispatcher).destroy()));
    },
  };
}
