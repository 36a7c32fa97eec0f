import type { ImageLoadError, LoadResult } from '@imageloader/core';
import type { ControllerListener } from '../controller/listener.js';
import type { ImageViewState } from '../controller/state.js';
import { reportUncaught } from './report-error.js';

/** Tells the app what a view does: as events, as `:state()`, and through the controller's listener. */
export class Reporter {
  listener: ControllerListener | undefined;
  readonly #view: HTMLElement;
  readonly #states: Set<string> | undefined;
  /** A picture that is resized, or comes back into view, is no news. */
  #loadReported = false;

  constructor(view: HTMLElement) {
    this.#view = view;
    this.#states = view.attachInternals?.().states as Set<string> | undefined;
  }

  /** The next picture is a new one. */
  reset(released: boolean): void {
    this.#loadReported = false;
    if (released) this.#tell((listener) => listener.onRelease?.());
  }

  state(state: ImageViewState): void {
    try {
      if (this.#states?.has(state)) return;
      this.#states?.clear();
      this.#states?.add(state);
    } catch {
      // Chromium before 125 takes only names that start with two dashes.
    }
  }

  submit(): void {
    this.#tell((listener) => listener.onSubmit?.());
  }

  progress(fraction: number): void {
    // Older browsers round `loaded` to a whole number.
    const progress = { lengthComputable: true, loaded: Math.round(fraction * 100), total: 100 };
    this.#view.dispatchEvent(new ProgressEvent('progress', progress));
  }

  preview(result: LoadResult): void {
    this.#tell((listener) => listener.onIntermediateImageSet?.(result));
  }

  load(result: LoadResult): void {
    if (this.#loadReported) return;
    this.#loadReported = true;
    this.#tell((listener) => listener.onFinalImageSet?.(result));
    this.#view.dispatchEvent(new Event('load'));
  }

  error(error: ImageLoadError): void {
    this.#loadReported = false;
    this.#tell((listener) => listener.onFailure?.(error));
    this.#view.dispatchEvent(new ErrorEvent('error', { error, message: error.message }));
  }

  #tell(call: (listener: ControllerListener) => void): void {
    try {
      if (this.listener) call(this.listener);
    } catch (thrown) {
      reportUncaught(thrown);
    }
  }
}
