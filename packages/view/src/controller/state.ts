/**
 * Where a view is: `empty` with no source, `waiting` to come near the viewport, `loading`, `loaded`,
 * `retry` after a failure that a tap can retry, or `failed`.
 */
export type ImageViewState = 'empty' | 'waiting' | 'loading' | 'loaded' | 'retry' | 'failed';

/** How close a view is to the viewport. It loads when `visible` or `near`, and keeps its picture until `far`. */
export type Proximity = 'visible' | 'near' | 'away' | 'far';

export const isClose = (proximity: Proximity): boolean => proximity === 'visible' || proximity === 'near';
