import type {
  ImageLoaderInstance,
  RequestFields,
  Rgba,
  SingleConfig,
  StandIn,
  StandInValue,
} from '@imageloader/core';
import { wrong } from '../arguments/check.js';
import { NO_SHAPE, type Shape } from './rounding.js';
import type { ScaleType } from './scale-type.js';
import type { LayerImage, ScaledLayerImage, Settings } from './settings.js';

/** What a layer draws: a colour, a hash, an address for an `<img>`, or a request. */
export type Content =
  | Exclude<StandIn, { kind: 'image' }>
  | { readonly kind: 'url'; readonly url: string }
  | { readonly kind: 'request'; readonly request: SingleConfig };

export interface LayerLook {
  readonly content: Content | undefined;
  readonly scaleType: ScaleType;
}

export interface Placing {
  readonly scaleType: ScaleType;
  readonly focusPoint: RequestFields['focusPoint'];
}

/** Settings with their defaults filled in and their images understood. */
export interface Appearance extends Placing {
  readonly fadeDuration: number;
  readonly placeholderDelay: number;
  readonly rotateInterval: number;
  readonly colorFilter: Rgba | undefined;
  readonly shape: Shape;
  readonly hasBar: boolean;
  readonly placeholder: LayerLook;
  readonly progress: LayerLook;
  readonly retry: LayerLook;
  readonly failure: LayerLook;
  readonly pressed: LayerLook;
  readonly backgrounds: readonly LayerLook[];
  readonly overlays: readonly LayerLook[];
}

export const CENTRE = { x: 0.5, y: 0.5 };

function contentOf(standIn: StandIn | undefined, loader: ImageLoaderInstance): Content | undefined {
  if (standIn?.kind !== 'image') return standIn;
  const { source } = standIn;
  if (source.kind === 'url') return source;
  const { resources, baseUrl = document.baseURI } = loader.config;
  const location = source.kind === 'res' ? resources.get(String(source.id)) : undefined;
  if (typeof location === 'string' || location instanceof URL) {
    return { kind: 'url', url: new URL(location, baseUrl).href };
  }
  return { kind: 'request', request: loader.with().build().derive({ source }) };
}

function parse(image: LayerImage, loader: ImageLoaderInstance): Content | undefined {
  if (typeof image === 'object' && 'newBuilder' in image) return { kind: 'request', request: image };
  const builder = loader.with();
  try {
    builder.placeHolder(image as StandInValue);
  } catch {
    throw wrong(
      "a layer's image",
      'a colour, a URL with a slash or an extension, a resource or a hash',
      image,
    );
  }
  return contentOf(builder.build().placeHolder, loader);
}

/** What the settings leave unsaid comes from the request, then from the loader's options. */
export function appearanceOf(
  settings: Settings,
  request: SingleConfig | undefined,
  loader: ImageLoaderInstance,
  warn: (thrown: unknown) => void,
): Appearance {
  const look = (
    image: LayerImage | null | undefined,
    scaleType?: ScaleType,
    fallback?: StandIn,
  ): LayerLook => {
    let content: Content | undefined;
    try {
      if (image !== null) content = image === undefined ? contentOf(fallback, loader) : parse(image, loader);
    } catch (thrown) {
      warn(thrown);
    }
    return { content, scaleType: scaleType ?? 'centerInside' };
  };
  const stretched = ({ image, scaleType = 'fitXY' }: ScaledLayerImage) => look(image, scaleType);
  const { placeHolder, error } = request ?? loader.config;
  const { transition, scaleMode = 'fitCenter', focusPoint = CENTRE } = request ?? {};
  const focus = settings.focusPoint ?? focusPoint;
  const centred = !settings.focusPoint && focus.x === 0.5 && focus.y === 0.5;
  // A request cannot tell `fitCenter` from unsaid.
  const crop = centred ? 'centerCrop' : 'focusCrop';
  const { circle, radii, overlayColor, border } = request ?? NO_SHAPE;
  const hasBar = settings.progressBarImage === 'default';
  return {
    scaleType: settings.actualImageScaleType ?? (scaleMode === 'fitCenter' ? crop : scaleMode),
    focusPoint: focus,
    fadeDuration:
      settings.fadeDuration ?? (transition?.effect === 'none' ? 0 : (transition?.durationMs ?? 300)),
    placeholderDelay: settings.placeholderDelay ?? 0,
    rotateInterval: settings.progressBarAutoRotateInterval ?? 0,
    colorFilter: settings.colorFilter ?? undefined,
    shape: settings.shape ?? { circle, radii, overlayColor, border },
    hasBar,
    placeholder: look(settings.placeholderImage, settings.placeholderImageScaleType, placeHolder),
    progress: look(hasBar ? null : settings.progressBarImage, settings.progressBarImageScaleType),
    retry: look(settings.retryImage, settings.retryImageScaleType),
    failure: look(settings.failureImage, settings.failureImageScaleType, error),
    pressed: look(settings.pressedStateOverlayImage, 'fitXY'),
    backgrounds: (settings.backgrounds ?? []).map(stretched),
    overlays: (settings.overlays ?? []).map(stretched),
  };
}
