import { createImageHandler } from '@imageloader/server';
import { RedisStore } from '@imageloader/server/redis';

export const DUMP = new URL('redis-v1.json', import.meta.url);

/** What the dump was made by asking, as pairs of parameters and an Accept header. */
export const ASKED = [
  ['w=16&q=75', 'image/webp'],
  ['w=12&h=12&scale=centerCrop&shape=circle&filters=sepia', '*/*'],
  ['', '*/*'],
  ['h=10', 'image/avif,image/webp'],
  ['w=10&scale=center&format=gif&still=1', '*/*'],
  ['w=10&h=5&focus=0.2,1&dpr=2&filters=blur:2,color:f008&border=1,00f', 'image/webp'],
  ['w=40&h=40&enlarge=1&pad=0f0&radius=1,2,3,4&cornerColor=navy&background=000&format=jpeg', '*/*'],
  ['info=1', '*/*'],
];

/** An endpoint on this Redis whose only origin is the `fetch` given, so that its URL is the same in every run. */
export function openEndpoint(url, fetch) {
  const diskCache = new RedisStore({ url, timeoutMs: 20_000 });
  const loader = { engine: 'sharp', diskCache, fetch, retries: 0 };
  // Each kind of rule, since the rules are part of a source's key.
  const handler = createImageHandler({
    allowedOrigins: ['images.example', '*.cdn.example', 'http://other.example:8080/folder'],
    allowedAddresses: ['10.0.0.0/8', 'fd00::1'],
    avif: true,
    loader,
  });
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
