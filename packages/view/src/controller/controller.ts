import type { ImageLoadError, LoadResult } from '@imageloader/core';
import { checkFlag, wrong } from '../arguments/check.js';
import { type FrozenRequest, freezeRequest, type ImageRequest, type ImageSource } from './requests.js';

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
  /** The view let go of this request. */
  onRelease?(): void;
}

/** What a view loads, and how. It is frozen, and comes from a `ControllerBuilder`. What it sets wins over attributes. */
export interface Controller {
  /** From `setUri()`. */
  readonly uri?: ImageSource | null;
  /** From `setImageRequest()` or `setFirstAvailableImageRequests()`. */
  readonly requests?: readonly FrozenRequest[];
  /** From `setLowResImageRequest()`. */
  readonly lowResRequest?: FrozenRequest;
  /** From `setTapToRetryEnabled()`. */
  readonly tapToRetry?: boolean;
  /** From `setAutoPlayAnimations()`. */
  readonly autoPlayAnimations?: boolean;
  /** From `setKeepPreviousImage()`. */
  readonly keepPreviousImage?: boolean;
  /** From `setControllerListener()`. */
  readonly listener?: ControllerListener;
}

/** Whether it names a picture itself, and so ignores the view's `src`. */
export const hasOwnSource = ({ uri, requests }: Controller): boolean =>
  uri !== undefined || (requests?.every((request) => typeof request !== 'function') ?? false);

/** Makes controllers. Each call checks its argument at once and returns the same builder. */
export class ControllerBuilder {
  #controller: Controller = {};

  /** The picture to load. Null shows the placeholder. Default: the view's `src`. */
  setUri(uri: ImageSource | null): this {
    if (uri === null || typeof uri === 'string' || uri instanceof Blob) return this.#set({ uri });
    if (uri instanceof URL) return this.#set({ uri: uri.href });
    throw wrong('setUri()', 'a URL, a Blob or null', uri);
  }

  /** A request with headers, filters or postprocessors. The view adds its own size, unless there is an `override()`. */
  setImageRequest(request: ImageRequest): this {
    return this.#set({ requests: [freezeRequest('setImageRequest()', request)] });
  }

  /** Tries each request in turn, and shows the first that loads. */
  setFirstAvailableImageRequests(requests: readonly ImageRequest[]): this {
    const where = 'setFirstAvailableImageRequests()';
    if (!Array.isArray(requests) || requests.length === 0)
      throw wrong(where, 'one request or more', requests);
    return this.#set({ requests: requests.map((request) => freezeRequest(where, request)) });
  }

  /** A quicker picture to show until the real one comes. Default: the request's `thumbnail()`. */
  setLowResImageRequest(request: ImageRequest): this {
    return this.#set({ lowResRequest: freezeRequest('setLowResImageRequest()', request) });
  }

  /** Lets the user retry a failed load four times, by pointer or keyboard. Default false. */
  setTapToRetryEnabled(enabled: boolean): this {
    return this.#set({ tapToRetry: checkFlag('setTapToRetryEnabled()', enabled) });
  }

  /** Plays an animation once it is shown, unless the user prefers reduced motion. Default false. */
  setAutoPlayAnimations(enabled: boolean): this {
    return this.#set({ autoPlayAnimations: checkFlag('setAutoPlayAnimations()', enabled) });
  }

  /** Shows the view's earlier picture, in place of the placeholder, while this one loads. Default false. */
  setKeepPreviousImage(enabled: boolean): this {
    return this.#set({ keepPreviousImage: checkFlag('setKeepPreviousImage()', enabled) });
  }

  /** Default: none. */
  setControllerListener(listener: ControllerListener): this {
    if (typeof listener === 'object' && listener !== null) return this.#set({ listener });
    throw wrong('setControllerListener()', 'an object like { onFinalImageSet, onFailure }', listener);
  }

  /** The controller, for a view's `controller` property. */
  build(): Controller {
    return Object.freeze(this.#controller);
  }

  #set(changes: Controller): this {
    this.#controller = { ...this.#controller, ...changes };
    return this;
  }
}
