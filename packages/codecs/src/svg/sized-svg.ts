import type { EncodedImage, Geometry } from '@imageloader/core/engine';
import { markupText, rootElement, svgEnd, svgSize } from '@imageloader/core/internal';

const NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';

/**
 * Nests the drawing, at its own size, in an element that scales and crops it. Its percentages and its
 * viewBox keep their meaning that way.
 */
export function sizedSvg({ bytes }: EncodedImage, { scaled, crop }: Geometry): string {
  const text = markupText(bytes);
  const root = rootElement(text)!;
  const { width, height } = svgSize(root);
  const across = width / scaled.width;
  const down = height / scaled.height;
  const viewBox = [crop.x * across, crop.y * down, crop.width * across, crop.height * down].join(' ');
  const attributes = new Map([...root.attributes, ['width', `${width}`], ['height', `${height}`]]);
  // A position means nothing on the outermost element, and would on a nested one.
  attributes.delete('x');
  attributes.delete('y');
  // Diagram tools give the page colour in CSS, which only the outermost element can have.
  const background = /background(?:-color)?\s*:\s*([#\w]+(?:\([\d\s,.%]*\))?)\s*(?:;|$)/.exec(
    attributes.get('style') ?? '',
  )?.[1];
  return [
    // The declaration may name an encoding that the text no longer has, and a long comment hides the format from libvips.
    text.slice(0, root.start).replace(/^\s*<\?xml\s[^>]*>|<!--.*?(-->|$)/gs, ''),
    `<svg ${NAMESPACES} width="${crop.width}" height="${crop.height}" viewBox="${viewBox}" preserveAspectRatio="none" font-size="16">`,
    background ? `<rect width="${width}" height="${height}" style="fill:${background};stroke:none"/>` : '',
    `<${root.name}`,
    ...[...attributes].map(([name, value]) => ` ${name}="${value.replaceAll('"', '&quot;')}"`),
    text[root.end - 2] === '/' ? '/>' : '>',
    text.slice(root.end, svgEnd(text, root)),
    '</svg>',
  ].join('');
}
