// HTML in a <foreignObject>, which is how diagram tools write their labels, becomes plain SVG.
import type { Size } from '@imageloader/core/engine';
import { fontSizeOf } from '../css/compute.js';
import { parseValues, print, urlOf, words } from '../css/syntax.js';
import { parseSvg } from '../document/parse.js';
import { serialize } from '../document/serialize.js';
import {
  createElement,
  type Element,
  elementsOf,
  HTML,
  inherited,
  isElement,
  type Omit,
  SVG,
} from '../document/tree.js';
import { boxOf } from '../geometry/shapes.js';
import type { EmbeddedPictures } from '../pictures/embedded-pictures.js';
import type { Box, Rasterizer } from './rasterizer.js';

const INHERITED_BY_TEXT =
  `color direction font-family font-size font-style font-weight letter-spacing line-height
  overflow-wrap text-align text-shadow text-transform visibility white-space word-break word-spacing`.split(
    /\s+/,
  );

const UNDRAWN_ELEMENTS = /^(video|audio|canvas|iframe|object|embed|input|select|textarea|math)$/;

/** The outlines must not inherit the paint of the shapes around the label. */
const NO_PAINT = {
  fill: '#000',
  'fill-opacity': 1,
  'fill-rule': 'nonzero',
  stroke: 'none',
  'stroke-opacity': 1,
  'stroke-dasharray': 'none',
  'shape-rendering': 'geometricPrecision',
};

/** Values that layout does not know, and the nearest that it does. */
const NEAREST: Record<string, string> = {
  'white-space:break-spaces': 'pre-wrap',
  'display:inline-table': 'inline-block',
  'display:contents': 'inline',
  'position:sticky': 'relative',
  'overflow:auto': 'hidden',
  'overflow:scroll': 'hidden',
};

/** A nested drawing in a label is made this many times its own size, since its size on the page is not known yet. */
const DRAWING_SCALE = 4;
const MAX_DRAWING_SIDE = 1024;

/** Lays out the HTML of one drawing. */
export class Labels {
  #count = 0;

  constructor(
    private readonly rasterizer: Rasterizer,
    private readonly pictures: EmbeddedPictures,
    private readonly omit: Omit,
  ) {}

  /** Turns a `<foreignObject>` into a group. */
  async replace(object: Element): Promise<void> {
    const { x, y, width, height } = boxOf(object);
    const text = INHERITED_BY_TEXT.flatMap((name): [string, string][] => {
      const value = inherited(object, name);
      return value ? [[name, value]] : [];
    });
    const style = {
      ...(await this.#styleOf(text)),
      ...(await this.#backgroundOf(object)),
      display: 'flow-root',
      position: 'relative',
      width,
      height,
    };
    const box: Box = { type: 'container', style, children: await this.#boxesIn(object) };
    const overflow = object.style.get('overflow') === 'visible' ? 'visible' : 'hidden';
    const content = this.#drawn(box, { width, height });
    const isEmpty = !(width > 0 && height > 0);
    const frame = createElement('svg', { x, y, width: width || 1, height: height || 1, overflow }, [content]);
    Object.assign(frame, { parent: object });
    Object.assign(content, { parent: frame });
    Object.assign(object, { name: 'g', children: isEmpty && overflow === 'hidden' ? [] : [frame] });
  }

  /** The CSS background of the root, over a canvas of this size. */
  async background(root: Element, size: Size): Promise<Element | undefined> {
    const style = await this.#backgroundOf(root);
    const [width, height] = [Math.ceil(size.width), Math.ceil(size.height)];
    return Object.keys(style).length
      ? this.#drawn({ type: 'container', style: { ...style, width, height } }, size)
      : undefined;
  }

  #backgroundOf({ style }: Element): Promise<Record<string, string>> {
    return this.#styleOf([...style].filter(([name]) => name.startsWith('background')));
  }

  /** The ids of each result start from the same names, so they get a prefix. */
  #drawn(box: Box, size: Size): Element {
    const prefix = `imageloader-label-${this.#count++}-`;
    const svg = parseSvg(new TextEncoder().encode(this.rasterizer.layOut(box, size)), 'a label');
    for (const { attributes } of elementsOf(svg)) {
      for (const [name, value] of attributes) {
        if (name === 'id') attributes.set(name, prefix + value);
        else attributes.set(name, value.replace(name === 'href' ? /^#/ : /url\(#/g, `$&${prefix}`));
      }
    }
    return createElement('g', NO_PAINT, svg.children);
  }

  async #boxesIn({ children }: Element): Promise<Box[]> {
    const boxes: Box[] = [];
    for (const child of children) {
      const box = isElement(child)
        ? await this.#boxOf(child)
        : { type: 'text', text: child, style: { display: 'inline' } };
      if (box) boxes.push(box as Box);
    }
    return boxes;
  }

  async #boxOf(element: Element): Promise<Box | undefined> {
    const { name, namespace, attributes, parent } = element;
    if (element.style.get('display') === 'none') return undefined;
    if (UNDRAWN_ELEMENTS.test(name)) return void this.omit(`its <${name}> element`);
    if (namespace === SVG && name !== 'svg') return undefined;
    const style: Box['style'] = {
      display: 'inline',
      boxSizing: 'content-box',
      ...(await this.#styleOf(element.style)),
    };
    if (name === 'br') return { type: 'text', text: '\n', style };
    if (name === 'svg') {
      const { width, height } = boxOf(element, { width: fontSizeOf(element), height: fontSizeOf(element) });
      for (const paint of ['color', 'fill']) attributes.set(paint, inherited(element, paint) ?? '#000');
      return { type: 'image', src: serialize(element), style: { width, height, ...style } };
    }
    if (name === 'img') {
      const src = await this.#pictureAt(attributes.get('src'));
      return src ? { type: 'image', src, style } : undefined;
    }
    // Mermaid makes a lone cell of each label, which in a browser is as wide as its text.
    if (style.display === 'table-cell' && !parent?.style.get('display')?.startsWith('table'))
      Object.assign(style, { display: 'flow-root', width: style.width ?? 'fit-content' });
    const spans =
      namespace === HTML
        ? {
            tagName: name,
            attributes: Object.fromEntries(
              [...attributes].filter(([key]) => /^(colspan|rowspan|start)$/.test(key)),
            ),
          }
        : {};
    return { type: 'container', ...spans, style, children: await this.#boxesIn(element) };
  }

  async #styleOf(declared: Iterable<[string, string]>): Promise<Record<string, string>> {
    const style: Record<string, string> = {};
    for (const [name, given] of declared) {
      if (/^(--|animation|transition|fill|stroke)/.test(name)) continue;
      const property = name
        .replace('word-wrap', 'overflow-wrap')
        .replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
      const value = NEAREST[`${name}:${given}`] ?? (await this.#withPictures(given));
      if (name === 'backdrop-filter' && value !== 'none') this.omit('the CSS property backdrop-filter');
      else if (this.rasterizer.accepts(property, value)) style[property] = value;
      else this.omit(`the CSS declaration ${name}: ${given.slice(0, 60)}`);
    }
    return style;
  }

  async #withPictures(css: string): Promise<string> {
    if (!/url\(/i.test(css)) return css;
    const urls = new Map<string | undefined, string>();
    for (const url of words(css).flatMap((word) => urlOf(word) ?? [])) {
      const png = await this.#pictureAt(url);
      urls.set(url, png ? `url("${png}")` : 'none');
    }
    return print(parseValues(css), (value) => urls.get(urlOf(value)));
  }

  async #pictureAt(url: string | undefined): Promise<string | undefined> {
    const image = url ? await this.pictures.open(url) : undefined;
    if (!image) return undefined;
    const { width, height, format } = image.header;
    const scale = format === 'svg' ? Math.min(DRAWING_SCALE, MAX_DRAWING_SIDE / Math.max(width, height)) : 1;
    return this.pictures.asPng(image, { width: Math.ceil(width * scale), height: Math.ceil(height * scale) });
  }
}
