import type { ImageInfo } from '@imageloader/imaging/image/types.js';
import type { DataSource } from './consumer.js';

/** What every terminal says about its picture. */
export interface LoadResult extends ImageInfo {
  /** The name of the loader that served it. */
  readonly engine: string;
  /** The nearest place that had the picture or its source. */
  readonly dataSource: DataSource;
}

/** A result without its pixels, which are only lent. */
export function summaryOf({ width, height, format, frames, engine, dataSource }: LoadResult): LoadResult {
  return { width, height, format, frames, engine, dataSource };
}
