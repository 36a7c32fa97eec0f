import type { ImageLoadError, ImageLoaderInstance, LoadResult } from '@imageloader/core';
import type { HTMLAttributes } from 'react';
import type { ImageSource, RequestFunction } from '../controller/requests.js';
import type { Hierarchy } from '../hierarchy/hierarchy.js';
import type { AttributeProps } from '../view/attribute-props.js';

/** The props of `<Image>`. Children lie over the picture, and other HTML props go to the element. */
export interface ImageProps
  extends AttributeProps,
    Omit<HTMLAttributes<HTMLElement>, 'onLoad' | 'onError' | 'onProgress' | 'dangerouslySetInnerHTML'> {
  /** The picture to load. Default: none, which shows the placeholder. */
  src?: ImageSource | null | undefined;
  /** What the picture shows. An empty text marks it as decoration. */
  alt: string;
  /** Adds headers, filters and the like. An inline function is fine: only a different request loads again. */
  request?: RequestFunction | undefined;
  /** An instance from `ImageLoader.create()`. Default `ImageLoader`. */
  loader?: ImageLoaderInstance | undefined;
  /** A look that many images can share. What it sets wins over the props. */
  hierarchy?: Hierarchy | undefined;
  /** Called once for each picture, also for one that loaded before hydration. */
  onLoad?: ((result: LoadResult) => void) | undefined;
  /** Called once for each failed attempt, also for one that failed before hydration. */
  onError?: ((error: ImageLoadError) => void) | undefined;
  /** Hears the download, from 0 to 1. */
  onProgress?: ((fraction: number) => void) | undefined;
}
