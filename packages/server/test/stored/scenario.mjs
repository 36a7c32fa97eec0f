import { createImageHandler } from '@imageloader/server';
import { RedisStore } from '@imageloader/server/redis';

export const DUMP = new URL('redis-v1.json', import.meta.url);

/** What the dump was made by asking, as pairs of parameters and an Accept header. */
export const ASKED = [
  ['w=16&q=75', 'image/webp'],
  ['w=12&h=12&scale=centerCrop&shape=circle&filters=sepia', '*/*'],
];

/** An endpoint on this Redis whose only origin is the `fetch` given, so that its URL is the same in every run. */
export function openEndpoint(url, fetch) {
  const diskCache = new RedisStore({ url, timeoutMs: 20_000 });
  const loader = { engine: 'sharp', diskCache, fetch, retries: 0 };
  const handler = createImageHandler({ origins: ['images.example'], loader });
  return {
    handler,
    async ask(parameters, accept) {
      const address = `http://app.example/?url=https://images.example/a.png&${parameters}`;
      const response = await handler.fetch(new Request(address, { headers: { accept } }));
      if (!response.ok) throw new Error(await response.text());
      return Buffer.from(await response.arrayBuffer());
    },
    close: () => handler.dispose().then(() => diskCache.dispose()),
  };
}
