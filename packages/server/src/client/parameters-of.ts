import type { FilterStep, RequestFields, Rgba } from '@imageloader/core';
import type { ImageFilter, ImageParameters } from '../protocol/parameters.js';

const hex = ({ r, g, b, a }: Rgba) =>
  (a === 255 ? [r, g, b] : [r, g, b, a]).map((channel) => channel.toString(16).padStart(2, '0')).join('');

const unless = <T>(value: T, usual: T) => (value === usual ? undefined : value);

const filterOf = ({ name, value }: FilterStep) =>
  (value === undefined ? name : `${name}:${typeof value === 'object' ? hex(value) : value}`) as ImageFilter;

/** A request without postprocessors, as the endpoint's parameters. Defaults are left out, to keep URLs short. */
export function parametersOf(request: RequestFields): ImageParameters {
  const { focusPoint, scaleMode, pad, radii, overlayColor, border } = request;
  return {
    width: request.width,
    height: request.height,
    quality: request.quality,
    format: request.format,
    scale: unless(scaleMode, 'fitCenter'),
    focus: scaleMode === 'focusCrop' ? [focusPoint.x, focusPoint.y] : undefined,
    pad: pad && hex(pad),
    enlarge: request.enlarge,
    dpr: unless(request.pixelRatio, 1),
    filters: (request.steps as readonly FilterStep[]).map(filterOf),
    shape: request.circle ? 'circle' : request.square ? 'square' : undefined,
    radius: radii && (radii.every((radius) => radius === radii[0]) ? radii[0] : radii),
    cornerColor: overlayColor && hex(overlayColor),
    border: border && [border.width, hex(border.color)],
    background: unless(hex(request.background), 'ffffff'),
    still: request.dontAnimate,
  };
}

/** What is left to do to a picture that the endpoint has made. */
export const AS_IT_IS = {
  width: undefined,
  height: undefined,
  scaleMode: 'fitCenter',
  pad: undefined,
  pixelRatio: 1,
  steps: [],
  square: false,
  circle: false,
  radii: undefined,
  overlayColor: undefined,
  border: undefined,
  format: undefined,
  quality: undefined,
} as const satisfies Partial<RequestFields>;
