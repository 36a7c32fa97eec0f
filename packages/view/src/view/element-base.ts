import type { ImageLoadError } from '@imageloader/core';

/** The `error` event of an `<image-view>`. */
export interface ImageViewErrorEvent extends ErrorEvent {
  /** Why the attempt failed. */
  readonly error: ImageLoadError;
}

/** The events of an `<image-view>`, by name. Its own three do not bubble. */
export interface ImageViewEventMap extends HTMLElementEventMap {
  /** The picture is shown, and the view's `result` describes it. */
  load: Event;
  /** An attempt failed. */
  error: ImageViewErrorEvent;
  /** More of the file has come: `loaded` runs from 0 to a `total` of 100. */
  progress: ProgressEvent;
}

/** An element that has the events of an `<image-view>`. */
export interface ElementBase extends HTMLElement {
  /** Hears an event. Those of the view are `load`, `error` and `progress`. */
  addEventListener<Name extends keyof ImageViewEventMap>(
    type: Name,
    listener: (this: this, event: ImageViewEventMap[Name]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  /** Hears an event of any other name. */
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  /** Undoes `addEventListener()`. */
  removeEventListener<Name extends keyof ImageViewEventMap>(
    type: Name,
    listener: (this: this, event: ImageViewEventMap[Name]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  /** Undoes `addEventListener()` for an event of any other name. */
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

/** `HTMLElement`, or an empty class on a server, which has none and must still be able to import the view. */
export const ElementBase = (globalThis.HTMLElement ?? class {}) as new () => ElementBase;
