import type { Picture } from '@imageloader/imaging/render/renderer.js';
import { type Address, holdAddress } from '../pictures/address.js';
import { liveImageOf } from '../pictures/present.js';
import type { OwnFit, Placing } from './fit.js';
import { InlineStyles, type Styles } from './inline-styles.js';
import { blank, measure, type Room } from './measure.js';
import { objectFit, objectStyles, type Surface } from './surface.js';

/** A browser blends only from one image to another, and WebKit blends their sizes too. */
const nothingLike = ({ width, height }: HTMLImageElement) =>
  `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`;

const cssUrl = (url: string) => `url(${JSON.stringify(url)})`;

function backgroundSize({ fit, width }: Placing): string | undefined {
  return fit === 'none' ? `${width}px` : fit === 'fill' ? '100% 100%' : fit;
}

/** An element that shows a picture by its address. It switches only once the browser has the picture, so it never blinks. */
abstract class UrlSurface<E extends HTMLElement> implements Surface {
  abstract readonly replaced: boolean;
  protected readonly styles: InlineStyles;
  #shown: { address: Address; url: string } | undefined;
  #coming: Address | undefined;
  #color: string | undefined;
  #blend: Animation | undefined;

  constructor(protected readonly element: E) {
    this.styles = new InlineStyles(element);
  }

  abstract ownFit(): OwnFit;
  protected abstract apply(image: HTMLImageElement, placing: Placing): void;
  protected abstract empty(color: string | undefined): void;
  /** What a keyframe needs beside its background, for the background to be all that shows. */
  protected abstract backdrop(placing: Placing): Styles;

  measure(): Room {
    return measure(this.element, this.replaced);
  }

  protected get blending(): boolean {
    return this.#blend?.playState === 'running';
  }

  canBlend(): boolean {
    return !this.replaced || this.#shown !== undefined || this.#color !== undefined;
  }

  show(picture: Picture, placing: Placing, blendMs?: number): Promise<void> | undefined {
    const address = holdAddress(picture);
    this.#coming?.release();
    this.#coming = address;
    const use = (image: HTMLImageElement) => {
      if (this.#coming !== address) return;
      const earlier = this.#shown;
      this.#blend?.cancel();
      this.#coming = undefined;
      this.#shown = { address, url: image.src };
      this.apply(image, placing);
      if (blendMs)
        this.#dissolve(earlier?.url ?? nothingLike(image), image.src, placing, blendMs, () =>
          earlier?.address.release(),
        );
      else earlier?.address.release();
      this.#color = undefined;
    };
    const image = liveImageOf(picture) ?? address.load();
    if (!(image instanceof Promise)) return void use(image);
    return image.then(use, (thrown) => {
      if (this.#coming === address) throw thrown;
    });
  }

  fill(color?: string): void {
    this.#blend?.cancel();
    this.empty(color);
    this.#coming?.release();
    this.#shown?.address.release();
    this.#coming = this.#shown = undefined;
    this.#color = color;
  }

  fail(): void {
    this.fill();
    this.styles.set(this.replaced ? { display: blank(this.element).display } : {});
  }

  clear(): void {
    this.fill();
    this.styles.set();
  }

  /** Browsers blend backgrounds, so the picture is one for the while. Firefox cuts over half way. */
  #dissolve(from: string, to: string, placing: Placing, duration: number, done: () => void): void {
    const still = this.backdrop(placing);
    const { backgroundColor } = getComputedStyle(this.element);
    this.#blend = this.element.animate(
      [
        {
          ...still,
          backgroundImage: cssUrl(from),
          backgroundColor: this.#color ?? backgroundColor,
        },
        { ...still, backgroundImage: cssUrl(to), backgroundColor },
      ],
      duration,
    );
    this.#blend.finished.then(done, done);
  }
}

export class ImageSurface extends UrlSurface<HTMLImageElement> {
  readonly replaced = true;
  /** The `media` of each `<source>` that is switched off. */
  readonly #sources = new Map<Element, string | null>();
  #own: OwnFit | undefined;

  override measure(): Room {
    // A source can give the element its size too.
    this.#switchOffSources();
    return super.measure();
  }

  ownFit(): OwnFit {
    // A blend animates the position, to move the picture out of the way.
    if (!this.#own || !this.blending) this.#own = this.styles.lifted(() => objectFit(this.element));
    return this.#own;
  }

  override clear(): void {
    super.clear();
    for (const [source, media] of this.#sources) {
      if (media === null) source.removeAttribute('media');
      else source.setAttribute('media', media);
    }
    this.#sources.clear();
  }

  protected apply(image: HTMLImageElement, placing: Placing): void {
    const { element } = this;
    const { width } = placing;
    this.#switchOffSources();
    this.styles.set(objectStyles(placing));
    // The one way to give an <img> a natural size in CSS pixels, and leave its CSS free to overrule it.
    const dense = width !== undefined && image.width > 0 && width !== image.width && !/\s|,$/.test(image.src);
    if (dense) Object.assign(element, { sizes: `${width}px`, srcset: `${image.src} ${image.width}w` });
    else this.#dropDensity();
    element.src = image.src;
  }

  protected empty(color: string | undefined): void {
    this.#dropDensity();
    this.element.removeAttribute('src');
    this.styles.set({ ...blank(this.element), 'background-color': color });
  }

  protected backdrop(placing: Placing): Styles {
    const own = objectFit(this.element);
    return {
      objectPosition: '-1000000px 0',
      backgroundOrigin: 'content-box',
      backgroundRepeat: 'no-repeat',
      backgroundPosition: own.position,
      backgroundSize: backgroundSize(placing) ?? (own.fit === 'cover' ? 'cover' : 'contain'),
    };
  }

  /** In a `<picture>`, a source that matches outranks the element's own address. */
  #switchOffSources(): void {
    const picture = this.element.parentElement;
    for (const source of picture?.localName === 'picture' ? picture.querySelectorAll('source') : []) {
      if (this.#sources.has(source)) continue;
      this.#sources.set(source, source.getAttribute('media'));
      source.setAttribute('media', 'not all');
    }
  }

  #dropDensity(): void {
    const { element } = this;
    // Chromium keeps the last density that it was given.
    if (element.srcset && element.src) element.srcset = `${element.src} 1x`;
    element.removeAttribute('srcset');
    element.removeAttribute('sizes');
  }
}

export class BackgroundSurface extends UrlSurface<HTMLElement> {
  readonly replaced = false;

  ownFit(): OwnFit {
    const { backgroundSize: fit, backgroundPosition: position } = getComputedStyle(this.element);
    return { fit: /^(auto ?)*$/.test(fit) ? undefined : fit, position };
  }

  protected apply(image: HTMLImageElement, placing: Placing): void {
    const { fit, position } = placing;
    this.styles.set({
      'background-image': cssUrl(image.src),
      'background-repeat': 'no-repeat',
      ...(fit && { 'background-size': backgroundSize(placing), 'background-position': position }),
    });
  }

  protected empty(color: string | undefined): void {
    this.styles.set({ 'background-color': color });
  }

  protected backdrop(): Styles {
    return {};
  }
}
