import { ImageLoader } from '@imageloader/core';
import { afterAll } from '@jest/globals';
import sharp from 'sharp';
import { times } from '../fixtures/binary.js';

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

/** Reads a result back with libvips. */
export async function played({ data }) {
  const { width, height, pages = 1, delay, loop } = await sharp(data).metadata();
  const strip = await sharp(data, { animated: true }).ensureAlpha().raw().toBuffer();
  const frames = times(pages, (n) => ({ width, height, data: strip.subarray(n * width * height * 4) }));
  return { frames, delay, loop };
}
