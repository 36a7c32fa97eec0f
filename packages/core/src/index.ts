export { type CacheFilter, type CacheKey, type CacheStore, matchesFilter } from './cache/cache-store.js';
export type { MemoryCache } from './cache/memory-cache.js';
export {
  type Concurrency,
  type ContentProvider,
  type EngineName,
  type HeaderProvider,
  type HeaderValues,
  type ImageLoaderOptions,
  type ImageLocation,
  MemoryCategory,
  TrimLevel,
} from './config/options.js';
export type { ResolvedOptions } from './config/resolved-options.js';
export { ContainerModule } from './di/container-module.js';
export { TYPES } from './di/types.js';
export { type ErrorCode, ImageLoadError } from './errors/image-load-error.js';
export type { EventBus, LoaderEvents, RequestEvent, StageEvent } from './events/events.js';
export type { LoaderStats, TierStats } from './events/stats.js';
export type { GalleryRequest } from './facade/gallery.js';
export type { LoadHandle } from './facade/handle.js';
export { type DefaultImageLoader, GlobalConfig, ImageLoader } from './facade/image-loader.js';
export type { ImageLoaderInstance } from './facade/image-loader-instance.js';
export { Lifecycle, type LifecycleState, type LoadContext } from './facade/lifecycle.js';
export type { LoadResult } from './facade/summary.js';
export type { BitmapListener, BitmapResult, BufferResult } from './facade/terminals.js';
export type { Fetcher, FetchRequest, FetchResponse } from './fetch/fetcher.js';
export type { FilterName, FilterStep } from './filters/index.js';
export { Bitmap } from './image/bitmap.js';
export type * from './image/types.js';
export {
  Consumer,
  type DataSource,
  DO_NOT_CACHE_ENCODED,
  type ImageResult,
  IS_LAST,
  IS_PARTIAL_RESULT,
  IS_PLACEHOLDER,
  NO_FLAGS,
} from './loader/consumer.js';
export type { ILoader, RequestControl } from './loader/loader.js';
export { PipelineLoader } from './loader/pipeline-loader.js';
export type { Radii } from './pixels/outline.js';
export {
  BasePostprocessor,
  BaseRepeatedPostprocessor,
  type BitmapFactory,
  type PostprocessorStep,
} from './postprocess/postprocessor.js';
export { CloseableReference } from './reference/closeable-reference.js';
export {
  NullReferenceException,
  type ResourceReleaser,
  SharedReference,
} from './reference/shared-reference.js';
export type * from './render/codec.js';
export type { Drawable, Picture, Renderer } from './render/renderer.js';
export type { Color } from './request/color.js';
export { type BitmapConfig, DiskCacheStrategy, Freshness, PriorityMode, ScaleMode } from './request/enums.js';
export type { OutputKind, RequestFields } from './request/fields.js';
export type { HeaderMap } from './request/headers.js';
export type { RequestBuilder } from './request/request-builder.js';
export type { SingleConfig } from './request/single-config.js';
export type { ByteStream, Source } from './request/source.js';
export type { StandIn, StandInValue } from './request/stand-in.js';
export type { Transition } from './request/transition.js';
export type { Clock } from './schedule/clock.js';
export type { Target, TargetRequest, TargetValue } from './target/target.js';
