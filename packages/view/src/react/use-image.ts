import {
  Freshness,
  type ImageLoadError,
  ImageLoader,
  type ImageLoaderInstance,
  type LoadResult,
  type SingleConfig,
  type Target,
} from '@imageloader/core';
import { useCallback, useMemo, useRef, useState } from 'react';
import type { ImageSource, RequestOptions } from '../controller/requests.js';
import { type Subject, sameSubject, subjectOf } from '../controller/subject.js';
import { useBeforePaint } from './before-paint.js';

/** The options of `useImage()`. */
export interface UseImageOptions {
  /** Adds a size, headers, filters and the like. An inline function is fine: only a different request loads again. */
  readonly request?: RequestOptions | undefined;
  /** Default `ImageLoader`. */
  readonly loader?: ImageLoaderInstance | undefined;
}

type Outcome =
  | {
      readonly state: 'empty' | 'loading';
      readonly url?: never;
      readonly result?: never;
      readonly error?: never;
    }
  | { readonly state: 'loaded'; readonly url: string; readonly result: LoadResult; readonly error?: never }
  | {
      readonly state: 'failed';
      readonly url?: never;
      readonly result?: never;
      readonly error: ImageLoadError;
    };

/** Where a load is. `url` is an object URL, valid until the request changes or the component unmounts. */
export type ImageState = Outcome & {
  /** Loads it again, asking the origin whatever the caches hold. */
  readonly reload: () => void;
};

/** Loads an image file and gives it an object URL. Returns the function that cancels the one and revokes the other. */
function load(request: SingleConfig, tell: (outcome: Outcome) => void): () => void {
  let url: string | undefined;
  const revoke = () => url && URL.revokeObjectURL(url);
  const target: Target = {
    accepts: 'encoded',
    onResult({ data, width, height, format, frames, engine, dataSource }) {
      revoke();
      url = URL.createObjectURL(new Blob([data as Uint8Array<ArrayBuffer>], { type: `image/${format}` }));
      tell({
        state: 'loaded',
        url,
        result: { width, height, format, frames, engine, dataSource } as LoadResult,
      });
    },
    onError: (error) => tell({ state: 'failed', error }),
    onClear() {
      revoke();
      tell({ state: 'empty' });
    },
  };
  request.newBuilder().into(target);
  return () => ImageLoader.clearMemoryCache(target);
}

/**
 * Loads a picture for markup of your own, such as an `<img>`, a CSS background or a texture.
 * It never returns an earlier request's picture, and a memory hit is there before the first paint.
 */
export function useImage(src: ImageSource | null | undefined, options: UseImageOptions = {}): ImageState {
  const { request, loader = ImageLoader } = options;
  const uri = src instanceof URL ? src.href : src;
  const [told, setTold] = useState<{ readonly subject: Subject; readonly outcome: Outcome }>();
  const running = useRef<{ readonly subject: Subject; readonly restart: () => void }>(undefined);

  // A server neither loads nor builds the request, which may need the page's address or its token.
  const built = useMemo(
    () =>
      typeof document === 'undefined'
        ? undefined
        : subjectOf({ uri, requests: request && [request] }, loader),
    [uri, request, loader],
  );
  const current = running.current?.subject;
  const subject = built && current && sameSubject(current, built) ? current : built;

  useBeforePaint(() => {
    const [config] = subject!.requests;
    let stop = () => {};
    const start = (changes: Partial<SingleConfig>) => {
      let live = true;
      const tell = (outcome: Outcome) => live && setTold({ subject: subject!, outcome });
      stop();
      if (subject!.error) return tell({ state: 'failed', error: subject!.error });
      tell({ state: config ? 'loading' : 'empty' });
      const cancel = config && load(config.derive(changes), tell);
      stop = () => {
        live = false;
        cancel?.();
      };
    };
    running.current = { subject: subject!, restart: () => start({ freshness: Freshness.REVALIDATE }) };
    start({});
    return () => {
      running.current = { subject: subject!, restart() {} };
      stop();
    };
  }, [subject]);

  const reload = useCallback(() => running.current?.restart(), []);
  const outcome = told?.subject === subject ? told?.outcome : undefined;
  const pending = Boolean(src);
  return useMemo(
    () => ({ ...(outcome ?? { state: pending ? 'loading' : 'empty' }), reload }),
    [outcome, pending, reload],
  );
}
