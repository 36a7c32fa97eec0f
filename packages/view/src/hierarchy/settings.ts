import type { RequestBuilder, RequestFields, Rgba, SingleConfig, StandInValue } from '@imageloader/core';
import type { Shape } from './rounding.js';
import type { ScaleType } from './scale-type.js';

/**
 * What a layer shows: anything that `placeHolder()` takes, or a request. The browser loads a URL as it
 * does for an `<img>`. Use a request for a picture that needs headers or filters.
 */
export type LayerImage = StandInValue | RequestBuilder | SingleConfig;

/** A background or an overlay with a scale type of its own. */
export interface ScaledLayerImage {
  /** What it shows. */
  readonly image: LayerImage;
  /** Default `'fitXY'`. */
  readonly scaleType?: ScaleType | undefined;
}

/** What a hierarchy or a view's attributes say. Undefined is unsaid, and null is "none". */
export interface Settings {
  readonly fadeDuration?: number;
  readonly placeholderDelay?: number;
  readonly actualImageScaleType?: ScaleType;
  readonly focusPoint?: RequestFields['focusPoint'];
  readonly colorFilter?: Rgba | null;
  readonly placeholderImage?: LayerImage | null;
  readonly placeholderImageScaleType?: ScaleType;
  readonly progressBarImage?: LayerImage | null;
  readonly progressBarImageScaleType?: ScaleType;
  readonly progressBarAutoRotateInterval?: number;
  readonly retryImage?: LayerImage | null;
  readonly retryImageScaleType?: ScaleType;
  readonly failureImage?: LayerImage | null;
  readonly failureImageScaleType?: ScaleType;
  readonly backgrounds?: readonly ScaledLayerImage[];
  readonly overlays?: readonly ScaledLayerImage[];
  readonly pressedStateOverlayImage?: LayerImage | null;
  readonly shape?: Shape;
}

/** `top`, with what it leaves unsaid taken from `base`. */
export function over<T extends object>(top: Partial<T>, base: T): T {
  return { ...base, ...Object.fromEntries(Object.entries(top).filter(([, value]) => value !== undefined)) };
}
