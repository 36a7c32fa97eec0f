import type { Rgba } from '@imageloader/core';

const SVG = 'http://www.w3.org/2000/svg';

/** An SVG filter with the id `tint`, which gives tint·α + c·(1 − α) and keeps alpha. */
export function tintFilter({ r, g, b, a }: Rgba): Element {
  const svg = document.createElementNS(SVG, 'svg');
  const filter = svg.appendChild(document.createElementNS(SVG, 'filter'));
  const matrix = filter.appendChild(document.createElementNS(SVG, 'feColorMatrix'));
  const kept = 1 - a / 255;
  const added = (channel: number) => (channel / 255) * (a / 255);
  const rows = [`${kept} 0 0 0 ${added(r)}`, `0 ${kept} 0 0 ${added(g)}`, `0 0 ${kept} 0 ${added(b)}`];
  matrix.setAttribute('values', `${rows.join(' ')} 0 0 0 1 0`);
  filter.setAttribute('color-interpolation-filters', 'sRGB');
  filter.id = 'tint';
  svg.setAttribute('aria-hidden', 'true');
  return svg;
}
