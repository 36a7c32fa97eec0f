import type { ImageLoadError, LoadResult } from '@imageloader/core';

/** How far the load of `useImage()` has come. */
export type Outcome =
  | {
      /** `'empty'` with no source, or after the app has cancelled the load. */
      readonly state: 'empty' | 'loading';
      readonly url?: never;
      readonly result?: never;
      readonly error?: never;
    }
  | {
      /** The picture is there. */
      readonly state: 'loaded';
      /** An object URL, valid until the request changes, `reload()` is called or the component unmounts. */
      readonly url: string;
      /** The picture's size in pixels, its format, and where it came from. */
      readonly result: LoadResult;
      readonly error?: never;
    }
  | {
      /** The load failed. */
      readonly state: 'failed';
      readonly url?: never;
      readonly result?: never;
      /** Why it failed. */
      readonly error: ImageLoadError;
    };
