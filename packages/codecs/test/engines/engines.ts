import { ImageLoader } from '@imageloader/core';
import { afterAll } from '@jest/globals';

/** A loader without caches, disposed of when the tests end. */
export function loaderFor(engine, options = {}) {
  const loader = ImageLoader.create({ engine, cacheSizeInM: 0, memoryCacheSizeInM: 0, ...options });
  afterAll(() => loader.dispose());
  return (bytes) => loader.with().bytes(Buffer.from(bytes));
}

export const ENGINES = ['sharp', 'jimp', 'canvas'];

/** The code and message of a load that must fail. */
export const failureOf = (handle) =>
  handle.then(
    () => ({ code: 'none', message: '' }),
    ({ code, message }) => ({ code, message }),
  );
