import type { Operations, RequestFields } from '@imageloader/core';
import { type AppStep, colorToText as hex, stepOf } from '@imageloader/core/internal';
import { escapeArgument, type ImageParameters } from '../protocol/parameters.js';

const unless = <T>(value: T, usual: T) => (value === usual ? undefined : value);

/** A step in the endpoint's syntax. Undefined if no text would give the endpoint the same value. */
export function filterOf(step: AppStep, operations: Operations): string | undefined {
  const { name, value } = step;
  const operation = operations.get(name);
  if (!operation) return undefined;
  const givesValue = (text: string | undefined) => {
    try {
      const argument = text !== undefined && operation.fromText ? operation.fromText(text) : text;
      return JSON.stringify(stepOf(operation, argument).value) === JSON.stringify(value);
    } catch {
      return false;
    }
  };
  const texts = [operation.toText?.(value) ?? step.text ?? JSON.stringify(value), step.text].filter(
    givesValue,
  );
  if (texts.length === 0) return undefined;
  return texts[0] === undefined ? name : `${name}:${escapeArgument(texts[0])}`;
}

/** A request without postprocessors, as the endpoint's parameters. Defaults are left out, to keep URLs short. */
export function parametersOf(request: RequestFields, operations: Operations): ImageParameters {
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
    filters: request.steps.map((step) => filterOf(step, operations)!),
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
