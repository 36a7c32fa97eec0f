/** The order in which waiting work starts. */
export const PriorityMode = Object.freeze({
  /** After everything else. Suits prefetching. */
  PRIORITY_LOW: 0,
  /** The default. */
  PRIORITY_NORMAL: 1,
  /** Before normal work. */
  PRIORITY_HIGH: 2,
  /** Before everything else. */
  PRIORITY_IMMEDIATE: 3,
} as const);
/** A value of `PriorityMode`. */
export type PriorityMode = (typeof PriorityMode)[keyof typeof PriorityMode];

/** What a request reads from and writes to the disk cache. */
export const DiskCacheStrategy = Object.freeze({
  /** Nothing. */
  NONE: 'none',
  /** The downloaded file. */
  SOURCE: 'source',
  /** The finished picture. */
  RESULT: 'result',
  /** Both. The default. A local source is never copied. */
  ALL: 'all',
} as const);
/** A value of `DiskCacheStrategy`. */
export type DiskCacheStrategy = (typeof DiskCacheStrategy)[keyof typeof DiskCacheStrategy];

/** When a cached copy of a URL may be used without asking the origin. */
export const Freshness = Object.freeze({
  /** As the response's headers say. The default. */
  STANDARD: 'standard',
  /** Always: the picture behind this URL never changes. */
  IMMUTABLE: 'immutable',
  /** Always, and an expired copy is refreshed in the background. */
  STALE_WHILE_REVALIDATE: 'staleWhileRevalidate',
  /** Never: ask the origin, even after a recent 404. Suits a retry button. */
  REVALIDATE: 'revalidate',
} as const);
/** A value of `Freshness`. */
export type Freshness = (typeof Freshness)[keyof typeof Freshness];
