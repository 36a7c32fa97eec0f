import { checkFlag, wrong } from '../arguments/check.js';
import { Controller } from './controller.js';
import type { ControllerListener } from './listener.js';
import type { ControllerOptions } from './options.js';
import { freezeRequest, type ImageRequest, type ImageSource } from './requests.js';

/** Makes controllers. Each call checks its argument at once and returns the same builder. */
export class ControllerBuilder {
  #options: ControllerOptions = {};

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

  /** Tries each request in turn, and shows the first that loads. It takes the place of `setImageRequest()`. */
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

  /** Hears each step of the load. Default: none. */
  setControllerListener(listener: ControllerListener): this {
    if (typeof listener === 'object' && listener !== null) return this.#set({ listener });
    throw wrong('setControllerListener()', 'an object like { onFinalImageSet, onFailure }', listener);
  }

  /** A controller for a view's `controller` property. Later calls on this builder do not change it. */
  build(): Controller {
    return new Controller(this.#options);
  }

  #set(changes: ControllerOptions): this {
    this.#options = { ...this.#options, ...changes };
    return this;
  }
}
