import type { RequestBuilder } from '@imageloader/core';

const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100" width="100" height="100">
  <g fill="none" stroke="white" stroke-width="9"><circle cx="50" cy="50" r="44"/><path d="M66 35a22 22 0 1 0 0 30"/></g>
</svg>`;

const logo = (request: RequestBuilder) => request.clone().bytes(new TextEncoder().encode(LOGO));

/** Every editing call, each under its own text. */
export const EDITS: Readonly<Record<string, (request: RequestBuilder) => RequestBuilder>> = {
  'crop(the middle 50%)': (request) => request.crop({ x: 25, y: 25, width: 50, height: 50, unit: '%' }),
  'rotate(90)': (request) => request.rotate(90),
  'rotate(15)': (request) => request.rotate(15),
  "rotate(-15, 'teal')": (request) => request.rotate(-15, 'teal'),
  "flip('horizontal')": (request) => request.flip('horizontal'),
  'override(80, 150).smartCrop()': (request) => request.override(80, 150).smartCrop(),
  'saturationFilter(2)': (request) => request.saturationFilter(2),
  'sharpen(3)': (request) => request.sharpen(3),
  'watermark(logo)': (request) => request.watermark(logo(request), { scale: 0.2, margin: 8 }),
  'watermark(logo, { tile: true })': (request) =>
    request.watermark(logo(request), { scale: 0.15, margin: 14, opacity: 0.5, tile: true }),
};
