import type { FilterStep } from '../filters/index.js';
import type { OutputFormat, Rgba } from '../image/types.js';
import type { Radii } from '../pixels/outline.js';
import type { PostprocessorStep } from '../postprocess/postprocessor.js';
import { WHITE } from './color.js';
import { type BitmapConfig, DiskCacheStrategy, Freshness, PriorityMode, ScaleMode } from './enums.js';
import type { HeaderMap } from './headers.js';
import type { Source } from './source.js';
import type { StandIn } from './stand-in.js';
import type { Transition } from './transition.js';

/**
 * The form of result that a request wants, and so the field of `ImageResult` that a loader fills.
 *
 * - `encoded`: `data`, an image file. `source`: `data`, the original file.
 * - `bitmap`: `bitmap`. `frames`: `animation`.
 * - `display`: any of `drawable`, `url`, `data`, `bitmap` and `animation`.
 * - `info` and `preload`: none.
 */
export type OutputKind = 'encoded' | 'bitmap' | 'frames' | 'display' | 'source' | 'info' | 'preload';

/** Everything that a request says. Most fields are named after the builder call that sets them. */
export interface RequestFields {
  /** Null after `url(null)`. */
  readonly source: Source | null | undefined;
  /** Set by the terminal. `build()` gives `'encoded'`. */
  readonly output: OutputKind;

  readonly placeHolder: StandIn | undefined;
  readonly error: StandIn | undefined;
  /** A fraction of the size, or a request of its own. */
  readonly thumbnail: number | RequestFields | undefined;
  /** From `animate()`. */
  readonly transition: { readonly effect: Transition; readonly durationMs: number } | undefined;
  /** The first scan of a progressive JPEG that is shown as a preview. False shows none. */
  readonly progressive: number | false;
  readonly onProgress: ((fraction: number) => void) | undefined;

  /** The box from `override()`. */
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly scaleMode: ScaleMode;
  readonly focusPoint: { readonly x: number; readonly y: number };
  /** The colour of the spare room, if the result is to be the whole box. */
  readonly pad: Rgba | undefined;
  /** False after `dontEnlarge()`. */
  readonly enlarge: boolean;
  /** Output pixels for each unit of length in this request. */
  readonly pixelRatio: number;

  /** Filters and postprocessors, in call order. */
  readonly steps: readonly (FilterStep | PostprocessorStep)[];

  readonly square: boolean;
  readonly circle: boolean;
  readonly radii: Radii | undefined;
  readonly overlayColor: Rgba | undefined;
  readonly border: { readonly width: number; readonly color: Rgba } | undefined;

  readonly format: OutputFormat | undefined;
  readonly quality: number | undefined;
  /**
   * With no `format`: those of AVIF and WebP that the picture's reader takes, best first. The first that can
   * hold the result is used, and the others never are. No builder call sets it: use `derive()`.
   */
  readonly modernFormats: readonly ('avif' | 'webp')[] | undefined;
  readonly background: Rgba;
  readonly bitmapConfig: BitmapConfig;
  readonly dontAnimate: boolean;

  readonly priority: PriorityMode;
  readonly diskCacheStrategy: DiskCacheStrategy;
  readonly skipMemoryCache: boolean;
  readonly onlyFromCache: boolean;
  /** Fails with `NOT_CACHED` rather than make the picture, for shedding load. No builder call sets it. */
  readonly onlyIfRendered: boolean;
  readonly freshness: Freshness;
  readonly cacheKey: string | undefined;
  readonly scope: string | undefined;
  readonly headers: HeaderMap;
  /** Undefined leaves it to the global option. */
  readonly ignoreCertificateVerify: boolean | undefined;
  readonly tag: unknown;
}

export const NO_SHAPE = {
  square: false,
  circle: false,
  radii: undefined,
  overlayColor: undefined,
  border: undefined,
} as const;

export const NO_SIZE = {
  width: undefined,
  height: undefined,
  scaleMode: ScaleMode.FIT_CENTER,
  focusPoint: Object.freeze({ x: 0.5, y: 0.5 }),
  pad: undefined,
  enlarge: true,
} as const;

export const DEFAULT_FIELDS: RequestFields = {
  source: undefined,
  output: 'encoded',
  placeHolder: undefined,
  error: undefined,
  thumbnail: undefined,
  transition: undefined,
  progressive: 2,
  onProgress: undefined,
  ...NO_SIZE,
  pixelRatio: 1,
  steps: Object.freeze([]),
  ...NO_SHAPE,
  format: undefined,
  quality: undefined,
  modernFormats: undefined,
  background: WHITE,
  bitmapConfig: 'ARGB_8888',
  dontAnimate: false,
  priority: PriorityMode.PRIORITY_NORMAL,
  diskCacheStrategy: DiskCacheStrategy.ALL,
  skipMemoryCache: false,
  onlyFromCache: false,
  onlyIfRendered: false,
  freshness: Freshness.STANDARD,
  cacheKey: undefined,
  scope: undefined,
  headers: Object.freeze({}),
  ignoreCertificateVerify: undefined,
  tag: undefined,
};

/** Freezes the plain data that a builder made. Instances, such as a postprocessor or a stream, are the caller's. */
export function freezeData<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  const plain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  if (!plain || Object.isFrozen(value)) return value;
  for (const name in value) {
    if (name !== 'postprocessor' && name !== 'stream') freezeData(value[name as keyof T]);
  }
  return Object.freeze(value);
}
