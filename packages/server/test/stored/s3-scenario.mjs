import { ImageLoader } from '@imageloader/core';
import { S3Store } from '@imageloader/server/s3';

export const S3_DUMP = new URL('s3-v1.json', import.meta.url);

export const SOURCE = 'https://images.example/a.png';

/** A loader on this S3 whose only origin is the `fetch` given, so that its URL is the same in every run. */
export function openLoader({ options }, fetch) {
  const diskCache = new S3Store({ ...options, bucket: 'cache', timeoutMs: 20_000 });
  const loader = ImageLoader.create({ engine: 'sharp', diskCache, fetch, retries: 0 });
  const request = () => loader.with().url(SOURCE);
  return {
    loader,
    request,
    /** What the dump was made by asking: for everybody, and for one user. */
    async replies() {
      const asked = [
        request().override(16).format('png'),
        request().scope('ann').override(12).format('webp'),
      ];
      return (await Promise.all(asked.map((one) => one.toBuffer()))).map(({ data }) =>
        Buffer.from(data).toString('base64'),
      );
    },
    close: () => loader.dispose().then(() => diskCache.dispose()),
  };
}
