/** How an image is placed in the box that `override()` gives. */
export const ScaleMode = Object.freeze({
  /** All of the image, as large as fits, centred. The default. */
  FIT_CENTER: 'fitCenter',
  /** As `FIT_CENTER`, at the top left. */
  FIT_START: 'fitStart',
  /** As `FIT_CENTER`, at the bottom right. */
  FIT_END: 'fitEnd',
  /** Stretched to the box. */
  FIT_XY: 'fitXY',
  /** Not scaled, centred. */
  CENTER: 'center',
  /** As `FIT_CENTER`, but never enlarged. */
  CENTER_INSIDE: 'centerInside',
  /** Covers the box, centred. */
  CENTER_CROP: 'centerCrop',
  /** Covers the box, with `focusPoint()` as near the centre as it can be. */
  FOCUS_CROP: 'focusCrop',
  /** Not scaled, at the top left. */
  NONE: 'none',
} as const);
/** A value of `ScaleMode`. */
export type ScaleMode = (typeof ScaleMode)[keyof typeof ScaleMode];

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

/** How `asBitmap()` stores a pixel: four bytes of RGBA, or two bytes, little-endian, with no alpha. */
export type BitmapConfig = 'ARGB_8888' | 'RGB_565';
