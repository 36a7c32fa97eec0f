import type { Color } from '@imageloader/core';
import { checkAmount, checkColor, wrong } from '../arguments/check.js';
import { checkRounding, NO_SHAPE, type RoundingParams } from './rounding.js';
import { checkScaleType, type ScaleType } from './scale-type.js';
import { type LayerImage, over, type ScaledLayerImage, type Settings } from './settings.js';

/** Kept beside the objects, so that the view can read them and users cannot. */
const models = new WeakMap<HierarchySetters, { settings: Settings; readonly views: Set<() => void> }>();

export const settingsOf = (hierarchy: HierarchySetters): Settings => models.get(hierarchy)!.settings;

/** Calls `listener` after each change, until the returned function is called. */
export function onChange(hierarchy: HierarchySetters, listener: () => void): () => void {
  const { views } = models.get(hierarchy)!;
  views.add(listener);
  return () => views.delete(listener);
}

export function change<T extends HierarchySetters>(hierarchy: T, changes: Settings): T {
  const model = models.get(hierarchy)!;
  model.settings = over(changes, model.settings);
  for (const listener of model.views) listener();
  return hierarchy;
}

/** What a string means depends on the view's loader, so the view checks the rest. */
function checkImage(where: string, image: LayerImage | null): LayerImage | null {
  if (!['string', 'number', 'object'].includes(typeof image)) {
    throw wrong(where, 'a colour, a URL, a hash, a request or null', image);
  }
  return typeof image === 'object' && image && 'build' in image ? image.build() : image;
}

const optionalScaleType = (where: string, value: unknown) =>
  value === undefined ? undefined : checkScaleType(where, value);

function checkImages(where: string, images: readonly (LayerImage | ScaledLayerImage)[] | null) {
  if (images !== null && !Array.isArray(images)) throw wrong(where, 'an array or null', images);
  return (images ?? []).flatMap((entry: LayerImage | ScaledLayerImage): ScaledLayerImage[] => {
    const given = typeof entry === 'object' && entry && 'image' in entry ? entry : { image: entry };
    const image = checkImage(where, given.image);
    const scaleType = optionalScaleType(where, (given as ScaledLayerImage).scaleType);
    return image === null ? [] : [{ image, scaleType }];
  });
}

/** The calls that a `HierarchyBuilder` and a `Hierarchy` share. Each returns `this`. A null image means none. */
export abstract class HierarchySetters {
  constructor() {
    models.set(this, { settings: {}, views: new Set() });
  }

  /**
   * How long a picture takes to come in, in milliseconds. Default: as the request's `animate()` says, else 300.
   * A memory hit is shown at once.
   */
  setFadeDuration(durationMs: number): this {
    return change(this, { fadeDuration: checkAmount('setFadeDuration()', 'milliseconds', durationMs) });
  }

  /** Holds the placeholder back for this many milliseconds, so that a quick load shows none. Default 0. */
  setPlaceholderDelay(delayMs: number): this {
    return change(this, { placeholderDelay: checkAmount('setPlaceholderDelay()', 'milliseconds', delayMs) });
  }

  /** How the picture is placed. Default `'centerCrop'`, or `'focusCrop'` once there is a focus point. */
  setActualImageScaleType(scaleType: ScaleType): this {
    return change(this, { actualImageScaleType: checkScaleType('setActualImageScaleType()', scaleType) });
  }

  /** The point that `'focusCrop'` keeps in view, from 0 to 1 across and down. Default: the centre. */
  setActualImageFocusPoint(x: number, y: number): this {
    const where = 'setActualImageFocusPoint()';
    return change(this, {
      focusPoint: { x: checkAmount(where, 'an x', x, 1), y: checkAmount(where, 'a y', y, 1) },
    });
  }

  /** Tints the picture as `colorFilter()` does, but on screen only: no pixels are made or cached. Default: none. */
  setActualImageColorFilter(color: Color | null): this {
    return change(this, {
      colorFilter: color === null ? null : checkColor('setActualImageColorFilter()', color),
    });
  }

  /** Shown until there is a picture. Default: the request's `placeHolder()`, at `'centerInside'`. */
  setPlaceholderImage(image: LayerImage | null, scaleType?: ScaleType): this {
    return this.#setLayer('setPlaceholderImage()', 'placeholderImage', image, scaleType);
  }

  /** Shown while loading, at `'centerInside'`. `'default'` is a bar that follows the download. Default: none. */
  setProgressBarImage(image: LayerImage | null, scaleType?: ScaleType): this {
    return this.#setLayer('setProgressBarImage()', 'progressBarImage', image, scaleType);
  }

  /** Turns the progress image once in this many milliseconds. Default 0: it stands still. */
  setProgressBarAutoRotateInterval(intervalMs: number): this {
    const interval = checkAmount('setProgressBarAutoRotateInterval()', 'milliseconds', intervalMs);
    return change(this, { progressBarAutoRotateInterval: interval });
  }

  /** Shown after a failure while a tap can retry it, at `'centerInside'`. Default: the placeholder. */
  setRetryImage(image: LayerImage | null, scaleType?: ScaleType): this {
    return this.#setLayer('setRetryImage()', 'retryImage', image, scaleType);
  }

  /** Shown after a failure, at `'centerInside'`. Default: the request's `error()`, else the placeholder. */
  setFailureImage(image: LayerImage | null, scaleType?: ScaleType): this {
    return this.#setLayer('setFailureImage()', 'failureImage', image, scaleType);
  }

  /** What lies under everything else, from the bottom up. Default: nothing. */
  setBackgrounds(images: readonly (LayerImage | ScaledLayerImage)[] | null): this {
    return change(this, { backgrounds: checkImages('setBackgrounds()', images) });
  }

  /** One background, in place of any others. The default scale type is `'fitXY'`. */
  setBackgroundImage(image: LayerImage | null, scaleType?: ScaleType): this {
    return change(this, { backgrounds: checkImages('setBackgroundImage()', [{ image: image!, scaleType }]) });
  }

  /** What lies over the picture, from the bottom up. Default: nothing. */
  setOverlays(images: readonly (LayerImage | ScaledLayerImage)[] | null): this {
    return change(this, { overlays: checkImages('setOverlays()', images) });
  }

  /** One overlay, in place of any others. The default scale type is `'fitXY'`. */
  setOverlayImage(image: LayerImage | null, scaleType?: ScaleType): this {
    return change(this, { overlays: checkImages('setOverlayImage()', [{ image: image!, scaleType }]) });
  }

  /** Covers the view while it is pressed. Default: nothing. */
  setPressedStateOverlay(image: LayerImage | null): this {
    return change(this, { pressedStateOverlayImage: checkImage('setPressedStateOverlay()', image) });
  }

  /** The shape and border of all layers. Null is a plain rectangle. Default: the request's shape. */
  setRoundingParams(params: RoundingParams | null): this {
    return change(this, { shape: params === null ? NO_SHAPE : checkRounding('setRoundingParams()', params) });
  }

  #setLayer(where: string, name: keyof Settings, image: LayerImage | null, scaleType?: ScaleType): this {
    return change(this, {
      [name]: checkImage(where, image),
      [`${name}ScaleType`]: optionalScaleType(where, scaleType),
    });
  }
}
