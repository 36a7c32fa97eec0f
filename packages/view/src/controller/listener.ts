import type { ImageLoadError, LoadResult } from '@imageloader/core';

/** Hears what a controller does. One that throws harms no load. */
export interface ControllerListener {
  /** A load began: the first, a retry, or one after the view came back near the viewport. */
  onSubmit?(): void;
  /** A thumbnail or a partial picture is shown. */
  onIntermediateImageSet?(result: LoadResult): void;
  /** The picture is shown. Called with the view's `load` event. */
  onFinalImageSet?(result: LoadResult): void;
  /** Called with the view's `error` event. */
  onFailure?(error: ImageLoadError): void;
  /** The view let go of this request: it has another, or has left the page. */
  onRelease?(): void;
}
