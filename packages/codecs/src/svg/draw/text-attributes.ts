import { fontSizeOf } from '../css/compute.js';
import { createElement, type Element, inherited, isElement } from '../document/tree.js';

const CASES: Record<string, (text: string) => string> = {
  uppercase: (text) => text.toUpperCase(),
  lowercase: (text) => text.toLowerCase(),
  capitalize: (text) => text.replace(/(?<![\p{L}\p{N}'’])\p{L}/gu, (letter) => letter.toUpperCase()),
};

/** Made from smaller capitals, as a browser does for a font that has none. */
function smallCaps(text: string, parent: Element): Element['children'] {
  const size = `${0.7 * fontSizeOf(parent)}px`;
  return text.split(/(\p{Ll}+)/u).map((part, i) => {
    if (i % 2 === 0) return part;
    const span = createElement('tspan', { 'font-size': size }, [part.toUpperCase()]);
    span.style.set('font-size', size);
    return Object.assign(span, { parent });
  });
}

/** Writes the style of a `<text>`, `<tspan>` or `<textPath>` in the forms that the rasteriser knows. */
export function writeText(element: Element): void {
  const { attributes, style } = element;
  const spaces = style.get('white-space-collapse') ?? style.get('white-space');
  if (spaces)
    attributes.set(
      'xml:space',
      /^(pre(?!-line|serve-breaks)|break-spaces)/.test(spaces) ? 'preserve' : 'default',
    );
  const baseline = inherited(element, 'dominant-baseline');
  if (baseline) attributes.set('dominant-baseline', baseline);
  const decoration = style.get('text-decoration-line') ?? style.get('text-decoration');
  if (decoration) attributes.set('text-decoration', decoration);
  // The rasteriser anchors all text as if it ran from the left.
  const anchor = inherited(element, 'text-anchor') ?? 'start';
  if (inherited(element, 'direction') === 'rtl' && anchor !== 'middle')
    attributes.set('text-anchor', anchor === 'end' ? 'start' : 'end');
  const changeCase = CASES[inherited(element, 'text-transform') ?? ''];
  if (changeCase)
    element.children = element.children.map((child) => (isElement(child) ? child : changeCase(child)));
  if (/^small-caps/.test(inherited(element, 'font-variant') ?? ''))
    element.children = element.children.flatMap((child) =>
      isElement(child) ? [child] : smallCaps(child, element),
    );
}
