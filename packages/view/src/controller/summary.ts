import type { ImageResult, LoadResult } from '@imageloader/core';

/** What the app is told of a target's result: no pixels, which are only lent. */
export function summaryOf(result: ImageResult): LoadResult {
  const { width, height, format, frames, engine, dataSource } = result as LoadResult;
  return { width, height, format, frames, engine, dataSource };
}
