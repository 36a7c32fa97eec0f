/**
 * Where a view is: `empty` with no source, `waiting` to come near the viewport, `loading`, `loaded`,
 * `retry` after a failure that a tap can retry, or `failed`.
 */
export type ImageViewState = 'empty' | 'waiting' | 'loading' | 'loaded' | 'retry' | 'failed';
