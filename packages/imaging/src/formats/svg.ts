import type { Size } from '../image/types.js';
import { NotAnImageError, type Parser } from './header-parser.js';
import { markupText, type RootElement, rootElement } from './markup.js';
import { CutShort } from './reader.js';

const PIXELS_PER: Record<string, number> = {
  '': 1,
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
  pt: 96 / 72,
  pc: 16,
  em: 16,
  rem: 16,
  ex: 8,
};

/** In CSS pixels. 0 for a percentage or anything else that needs a page around it. */
function toPixels(length = ''): number {
  const [, number, unit = ''] = /^\+?([\d.]+(?:e[-+]?\d+)?)([a-z]*)$/.exec(length.trim().toLowerCase()) ?? [];
  return Number(number) * PIXELS_PER[unit]! || 0;
}

/** The size in CSS pixels, unrounded. The viewBox supplies a missing side; with neither it is 300×150. */
export function svgSize({ attributes }: Pick<RootElement, 'attributes'>): Size {
  const width = toPixels(attributes.get('width'));
  const height = toPixels(attributes.get('height'));
  const [, , boxWidth = 0, boxHeight = 0] = (attributes.get('viewBox') ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  if (!(boxWidth > 0 && boxHeight > 0)) return { width: width || 300, height: height || 150 };
  return {
    width: width || (height * boxWidth) / boxHeight || boxWidth,
    height: height || (width * boxHeight) / boxWidth || boxHeight,
  };
}

/** Reads SVG, and names any other markup. */
export const parseSvg: Parser = (bytes, found, sizeOnly) => {
  // A drawing can be made at any size, so the one that it declares is no reason to stop a download.
  if (sizeOnly) return;
  const text = markupText(bytes);
  const root = rootElement(text);
  if (!root || !/(^|:)svg$/.test(root.name)) {
    const html = /<!doctype html|<(html|head|body|title|script|meta|div|h1|p|a|br)[\s>]/i;
    if (html.test(text.slice(0, 4096))) throw new NotAnImageError('an HTML page');
    throw root ? new NotAnImageError('an XML document') : new CutShort();
  }
  if (!root.end) throw new CutShort();
  const { width, height } = svgSize(root);
  found.width = Math.max(1, Math.round(width));
  found.height = Math.max(1, Math.round(height));
  found.hasAlpha = true;
  svgEnd(text, root);
};

/** Where the root element ends. Throws `CutShort` if it never does. */
export function svgEnd(text: string, root: RootElement): number {
  if (text[root.end - 2] === '/') return root.end;
  // An inner <svg> has a closing tag too, so they are counted.
  let depth = 1;
  const tags = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<(\/?)(?:\w+:)?svg(?=[\s>])[^<>]*>/gs;
  tags.lastIndex = root.end;
  for (const { 0: tag, 1: closing, index } of text.matchAll(tags)) {
    if (closing !== undefined && !tag.endsWith('/>')) depth += closing ? -1 : 1;
    if (!depth) return index + tag.length;
  }
  throw new CutShort();
}
