import type { ImageLoadError } from '@imageloader/imaging/errors/image-load-error.js';
import type { Picture } from '@imageloader/imaging/render/renderer.js';
import type { SingleConfig } from '../../../builder/single-config.js';
import type { Target, TargetRequest } from '../../../builder/target.js';
import type { ImageResult } from '../../../contracts/consumer.js';
import { PriorityMode } from '../../../request/enums.js';
import type { StandIn } from '../../../request/stand-in.js';
import { andThen, type Eventually } from '../../../runtime/eventually.js';
import { withDrawable } from '../pictures/with-drawable.js';
import { CanvasSurface } from './canvas-surface.js';
import { hasShape } from './fit.js';
import { Layout } from './layout.js';
import { checkPresence, watchPresence } from './presence.js';
import { watchSize } from './resizes.js';
import type { Surface } from './surface.js';
import { enter, prefersStillness } from './transitions.js';
import { BackgroundSurface, ImageSurface } from './url-surfaces.js';

/** A picture from the disk cache is usually there sooner, and then no placeholder flashes. */
const PLACEHOLDER_DELAY_MS = 50;

const targets = new WeakMap<HTMLElement, ElementTarget>();

export function targetFor(element: HTMLElement): Target {
  const target = targets.get(element) ?? new ElementTarget(element);
  targets.set(element, target);
  target.forgetReturn();
  return target;
}

function surfaceOf(element: HTMLElement): Surface {
  if (element.localName === 'img') return new ImageSurface(element as HTMLImageElement);
  if (element.localName === 'canvas') return new CanvasSurface(element as HTMLCanvasElement);
  return new BackgroundSurface(element);
}

/** Shows one request after another in an element. */
class ElementTarget implements Target {
  readonly accepts = 'display';
  /** Stops waiting for a removed element to come back. */
  forgetReturn = () => {};
  readonly #element: HTMLElement;
  readonly #surface: Surface;
  #layout: Layout | undefined;
  #hasResult = false;
  /** False until the element is an empty box or shows something. An `<img>` with neither is a run of its alt text. */
  #hasBox = false;
  readonly #cleanUps: (() => void)[] = [];
  #standIn: AbortController | undefined;

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#surface = surfaceOf(element);
  }

  prepare(_config: SingleConfig, request: TargetRequest): SingleConfig | Promise<SingleConfig> {
    // A new element is usually added to the page in the turn that made it.
    if (this.#layout || this.#element.isConnected) return this.#layoutFor(request).config;
    return Promise.resolve().then(() =>
      request.signal.aborted ? request.config : this.#layoutFor(request).config,
    );
  }

  onPlaceholder(placeholder: StandIn | undefined, request: TargetRequest): void {
    const { signal } = this.#replaceStandIn();
    // After this turn, so that a loop over many elements lays the page out once, and not after each.
    if (request.config.source) queueMicrotask(() => signal.aborted || this.#empty());
    else this.#surface.clear();
    if (!placeholder) return;
    const delay = request.config.source ? PLACEHOLDER_DELAY_MS : 0;
    const timer = setTimeout(() => this.#showStandIn(placeholder, request, signal), delay);
    signal.addEventListener('abort', () => clearTimeout(timer));
  }

  onPreview(result: ImageResult, request: TargetRequest): void {
    if (this.#hasResult) return;
    const show = (picture: ImageResult) => {
      if (this.#hasResult || request.signal.aborted) return undefined;
      this.#replaceStandIn();
      this.#hasBox = true;
      return this.#surface.show(picture, this.#layoutFor(request).placing(picture, true));
    };
    // A preview that fails is only a preview missed.
    Promise.resolve(andThen(withDrawable(result, this.#standIn?.signal ?? request.signal), show)).catch(
      () => {},
    );
  }

  onResult(result: ImageResult, request: TargetRequest): Eventually<void> {
    const loaded = withDrawable(result, request.signal);
    // A memory hit has had no placeholder, which an address needs all the same.
    if (loaded !== result && result.dataSource === 'memory' && !this.#hasResult)
      this.onPlaceholder(request.config.placeHolder, request);
    return andThen(loaded, (picture) => (request.signal.aborted ? undefined : this.#show(picture, request)));
  }

  #show(result: ImageResult, request: TargetRequest): Promise<void> | undefined {
    const animates = result.dataSource !== 'memory' && !this.#hasResult && !prefersStillness();
    const { effect = 'none', durationMs = 0 } = (animates && request.config.transition) || {};
    // The content of an element with a background must not fade with it.
    const dissolves = effect === 'crossFade' || (effect === 'fade' && !this.#surface.replaced);
    const blends = dissolves && this.#surface.canBlend();
    const hadResult = this.#hasResult;
    this.#replaceStandIn();
    if (!this.#hasBox && !hadResult && !result.drawable) this.#empty();
    this.#hasResult = true;
    const shown = this.#surface.show(
      result,
      this.#layoutFor(request).placing(result, result.format === 'unknown'),
      blends ? durationMs : 0,
    );
    const finish = () => {
      if (blends || request.signal.aborted) return;
      const animation = enter(this.#element, effect, durationMs);
      if (animation) this.#cleanUps.push(() => animation.cancel());
    };
    const fail = (thrown: unknown) => {
      this.#hasResult = hadResult;
      throw thrown;
    };
    return shown ? shown.then(finish, fail) : void finish();
  }

  onError(_error: ImageLoadError, image: StandIn | undefined, request: TargetRequest): void {
    // When only a new size has failed, the picture at the old one is better than an error image.
    if (this.#hasResult) return;
    const standIn = image ?? request.config.placeHolder;
    const { signal } = this.#replaceStandIn();
    if (!standIn || !this.#hasBox) this.#surface.fail();
    if (standIn) this.#showStandIn(standIn, request, signal);
  }

  onClear(): void {
    this.#replaceStandIn();
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
    this.#layout = undefined;
    this.#hasResult = this.#hasBox = false;
    this.#surface.clear();
  }

  #empty(): void {
    this.#hasBox = true;
    this.#surface.fill();
  }

  #layoutFor(request: TargetRequest): Layout {
    if (this.#layout) return this.#layout;
    const element = this.#element;
    const layout = new Layout(element, this.#surface, request.config);
    this.#layout = layout;
    this.#cleanUps.push(
      watchPresence(element, (present) => present || this.#leave(request)),
      watchSize(element, () => {
        checkPresence(element);
        if (layout.update()) request.reload();
      }),
    );
    return layout;
  }

  /** A removed element holds nothing. If it comes back, so does its picture. */
  #leave(request: TargetRequest): void {
    const { config } = request;
    request.clear();
    this.forgetReturn = watchPresence(this.#element, () => config.newBuilder().into(this.#element));
  }

  /** Stops the stand-in that is on its way. What is shown stays until something replaces it. */
  #replaceStandIn(): AbortController {
    this.#standIn?.abort();
    this.#standIn = new AbortController();
    return this.#standIn;
  }

  #showStandIn(standIn: StandIn, request: TargetRequest, signal: AbortSignal): void {
    const layout = this.#layoutFor(request);
    const shaped = standIn.shaped && hasShape(request.config);
    const show = (picture: Picture, stretch: boolean) => {
      if (signal.aborted) return undefined;
      const placing = layout.placing(picture, standIn.kind !== 'image');
      return this.#surface.show(picture, stretch ? { ...placing, fit: 'fill' } : placing);
    };
    if (standIn.kind === 'image') {
      const { width, height, pixelRatio, scaleMode, focusPoint } = layout.config;
      request
        .requestFor(standIn)
        .derive({
          width,
          height,
          pixelRatio,
          scaleMode,
          focusPoint,
          priority: PriorityMode.PRIORITY_IMMEDIATE,
        })
        .newBuilder()
        .into({
          accepts: 'display',
          prepare(config, own) {
            // The surface keeps what it shows, so this request can end as soon as something else is wanted.
            signal.addEventListener('abort', () => own.clear());
            return config;
          },
          onResult: (result) => andThen(withDrawable(result, signal), (picture) => show(picture, false)),
          onError() {},
        });
    } else if (standIn.kind === 'color' && !shaped) {
      const { r, g, b, a } = standIn.color;
      this.#surface.fill(`rgb(${r} ${g} ${b} / ${a / 255})`);
    } else {
      import('./drawn-stand-in.js')
        .then(({ drawStandIn }) => {
          const bitmap = drawStandIn(standIn, layout.config);
          return show(
            { width: bitmap.width, height: bitmap.height, format: 'png', frames: 1, bitmap },
            !shaped,
          );
        })
        // The picture itself is still on its way.
        .catch(() => {});
    }
  }
}
