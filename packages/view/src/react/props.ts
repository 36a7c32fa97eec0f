import type { ImageLoadError, ImageLoaderInstance, LoadResult } from '@imageloader/core';
import type { HTMLAttributes } from 'react';
import type { ImageSource, RequestOptions } from '../controller/requests.js';
import type { Hierarchy } from '../hierarchy/hierarchy.js';
import type { ScaleType } from '../hierarchy/scale-type.js';

/** The attributes of `<image-view>` in camel case. Lengths are CSS pixels, and times milliseconds. */
interface AttributeProps {
  /** `'eager'` loads wherever the image is, and keeps the picture. Default `'lazy'`. */
  loading: 'lazy' | 'eager';
  /** Any style outranks it. Default: the container's width. */
  width: number;
  /** Any style outranks it. Default: from the ratio. */
  height: number;
  /** Width over height, as `1.5` or `'16/9'`. Default: from `width` and `height`, else from the picture. */
  aspectRatio: number | string;
  /** Default 300. A memory hit never fades. */
  fadeDuration: number;
  /** Holds the placeholder back, so that a quick load shows none. Default 0. */
  placeholderDelay: number;
  /** Default `'centerCrop'`, or `'focusCrop'` with a `focusPoint`. */
  actualImageScaleType: ScaleType;
  /** From 0 to 1, across and down. Default: the centre. */
  focusPoint: readonly [x: number, y: number];
  /** A colour, a URL, `res://id`, a BlurHash or `thumbhash:<base64>`, like the other images. */
  placeholderImage: string;
  /** Default `'centerInside'`. */
  placeholderImageScaleType: ScaleType;
  /** An image, or `'default'` for a bar that follows the download. */
  progressBarImage: 'default' | (string & {});
  /** Default `'centerInside'`. */
  progressBarImageScaleType: ScaleType;
  /** The time for one turn of the progress image. Default 0: it stands still. */
  progressBarAutoRotateInterval: number;
  /** Default: the placeholder. */
  retryImage: string;
  /** Default `'centerInside'`. */
  retryImageScaleType: ScaleType;
  /** Default: the placeholder. */
  failureImage: string;
  /** Default `'centerInside'`. */
  failureImageScaleType: ScaleType;
  /** Lies under everything else. */
  backgroundImage: string;
  /** Default `'fitXY'`. */
  backgroundImageScaleType: ScaleType;
  /** Lies over the picture. */
  overlayImage: string;
  /** Default `'fitXY'`. */
  overlayImageScaleType: ScaleType;
  /** Covers the image while it is pressed. */
  pressedStateOverlayImage: string;
  /** Default false. */
  roundAsCircle: boolean;
  /** Default 0. */
  roundedCornerRadius: number;
  /** False leaves this corner square. */
  roundTopLeft: boolean;
  /** False leaves this corner square. */
  roundTopRight: boolean;
  /** False leaves this corner square. */
  roundBottomRight: boolean;
  /** False leaves this corner square. */
  roundBottomLeft: boolean;
  /** Paints what lies outside the shape. Default: it is cut away. */
  roundWithOverlayColor: string;
  /** Default 0. */
  roundingBorderWidth: number;
  /** Default transparent. */
  roundingBorderColor: string;
  /** Lets the user retry a failed load four times. Default false. */
  tapToRetry: boolean;
  /** The retry button's accessible name. Default: "Retry loading" and the `alt` text. */
  retryLabel: string;
  /** Default false. */
  autoPlayAnimations: boolean;
  /** Shows the earlier picture while a new `src` loads. Default false. */
  keepPreviousImage: boolean;
}

type Optional<T> = { [Name in keyof T]?: T[Name] | undefined };

/** The props of `<Image>`. Children lie over the picture, and other HTML props go to the element. */
export interface ImageProps
  extends Optional<AttributeProps>,
    Omit<HTMLAttributes<HTMLElement>, 'onLoad' | 'onError' | 'onProgress' | 'dangerouslySetInnerHTML'> {
  /** With none, it shows the placeholder. */
  src?: ImageSource | null | undefined;
  /** What the picture shows. An empty text marks it as decoration. */
  alt: string;
  /** Adds headers, filters and the like. An inline function is fine: only a different request loads again. */
  request?: RequestOptions | undefined;
  /** Default `ImageLoader`. */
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
