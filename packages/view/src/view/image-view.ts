import {
  type ImageLoadError,
  ImageLoader,
  type ImageLoaderInstance,
  type LoadResult,
} from '@imageloader/core';
import { wrong } from '../arguments/check.js';
import { type Controller, hasOwnSource } from '../controller/controller.js';
import type { ImageViewState } from '../controller/state.js';
import { Hierarchy } from '../hierarchy/hierarchy.js';
import { ATTRIBUTE_NAMES, readAttribute, sizeRule } from './attributes.js';
import { Presenter } from './presenter.js';
import { adoptStyles } from './sheets.js';

// A server has no HTMLElement, and must still be able to import this.
const Base = (globalThis.HTMLElement ?? class {}) as typeof HTMLElement;

const PROPERTIES = ['src', 'alt', 'loader', 'hierarchy', 'controller'] as const;

/**
 * The `<image-view>` element. Its hierarchy says how it looks, and its controller what it loads; the
 * attributes are shorthand for both. It fires `load`, `error` and `progress`, which do not bubble.
 */
export class ImageView extends Base {
  /** The attributes that it reads. */
  static readonly observedAttributes: readonly string[] = ATTRIBUTE_NAMES;
  readonly #root = this.attachShadow({ mode: 'open' });
  readonly #presenter = new Presenter(this);

  constructor() {
    super();
    this.#root.replaceChildren(this.#presenter.ruler.spacer, this.#presenter.layers.frame);
  }

  /** The `src` attribute. Setting it takes the place of a controller that has a source of its own. */
  get src(): string {
    return this.getAttribute('src') ?? '';
  }

  set src(src: string | URL | null | undefined) {
    this.#reflect('src', src);
  }

  /** The `alt` attribute. An empty one marks the picture as decoration. */
  get alt(): string {
    return this.getAttribute('alt') ?? '';
  }

  set alt(alt: string | null | undefined) {
    this.#reflect('alt', alt);
  }

  /** How the view looks. Default: one of its own that sets nothing. */
  get hierarchy(): Hierarchy {
    return this.#presenter.hierarchy;
  }

  set hierarchy(hierarchy: Hierarchy | null | undefined) {
    if (hierarchy != null && !(hierarchy instanceof Hierarchy)) {
      throw wrong('hierarchy', 'the result of HierarchyBuilder.build()', hierarchy);
    }
    this.#presenter.hierarchy = hierarchy ?? new Hierarchy();
    this.#presenter.invalidate();
  }

  /** What the view loads. One for the request that it already has loads nothing. Default null. */
  get controller(): Controller | null {
    return this.#presenter.controller;
  }

  set controller(controller: Controller | null | undefined) {
    if (controller != null && (typeof controller !== 'object' || 'build' in controller)) {
      throw wrong('controller', 'the result of ControllerBuilder.build()', controller);
    }
    this.#presenter.controller = controller ?? null;
    this.#presenter.invalidate();
  }

  /** The loader for `src`, `setUri()` and request functions. Default `ImageLoader`. */
  get loader(): ImageLoaderInstance {
    return this.#presenter.loader;
  }

  set loader(loader: ImageLoaderInstance | null | undefined) {
    if (loader != null && typeof loader.with !== 'function') {
      throw wrong('loader', 'the result of ImageLoader.create()', loader);
    }
    this.#presenter.loader = loader ?? ImageLoader;
    this.#presenter.invalidate();
  }

  /** Where it is. Styles can match it, as in `image-view:state(loading)`. */
  get state(): ImageViewState {
    return this.#presenter.driver.state;
  }

  /** What it shows, when its state is `loaded`. The size is in device pixels. */
  get result(): LoadResult | null {
    return this.#presenter.driver.result;
  }

  /** Why it failed, when its state is `retry` or `failed`. */
  get error(): ImageLoadError | null {
    return this.#presenter.driver.error;
  }

  /** False while an animation plays. */
  get paused(): boolean {
    return this.#presenter.layers.image.paused;
  }

  /** Plays the animation, now or when it has loaded. It rests while it is off screen. */
  play(): void {
    this.#presenter.layers.image.setPlaying(true);
  }

  /** Holds the animation at its frame. */
  pause(): void {
    this.#presenter.layers.image.setPlaying(false);
  }

  /** Loads the picture again, asking the origin whatever the caches hold. The user gets four new retries. */
  reload(): void {
    this.#presenter.reload();
  }

  protected connectedCallback(): void {
    // A property that was set before this class was defined hides the accessor.
    for (const name of PROPERTIES.filter((each) => Object.hasOwn(this, each))) {
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    adoptStyles(this.#root, sizeRule(this.#presenter.attributes));
    this.#presenter.locate();
    this.#presenter.invalidate();
  }

  protected disconnectedCallback(): void {
    this.#presenter.invalidate();
  }

  protected attributeChangedCallback(name: string, before: string | null, text: string | null): void {
    const presenter = this.#presenter;
    const { attributes, controller, driver, layers } = presenter;
    const replaced = name === 'src' && text !== null && controller && hasOwnSource(controller);
    if (before === text && !replaced) return;
    if (replaced) presenter.controller = null;
    try {
      readAttribute(attributes, name, text);
    } catch (thrown) {
      presenter.warn(thrown);
    }
    presenter.invalidate();
    if (name === 'alt' || name === 'retry-label') {
      layers.setLabels(attributes.alt ?? null, attributes.retryLabel ?? null);
    } else if (/^(width|height|aspect-ratio)$/.test(name)) {
      if (this.isConnected) adoptStyles(this.#root, sizeRule(attributes));
    } else if (name === 'src' && !hasOwnSource(presenter.controller ?? {})) {
      // The earlier picture and its state go now, not when the new load starts.
      driver.unbind(Boolean(text) && presenter.effectiveController().keepPreviousImage);
    }
  }

  #reflect(name: string, value: string | URL | null | undefined): void {
    if (value === null || value === undefined) this.removeAttribute(name);
    else this.setAttribute(name, String(value));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'image-view': ImageView;
  }
}
