import type { Color, Radii, RequestFields, Rgba } from '@imageloader/core';
import { checkAmount, checkColor, checkFlag, wrong } from '../arguments/check.js';

/** The shape of a view, which all of its layers take. Lengths are CSS pixels. */
export interface RoundingParams {
  /** The largest circle that fits, centred. Default false. */
  readonly roundAsCircle?: boolean | undefined;
  /** One radius, or four, clockwise from the top left. Default 0. */
  readonly cornerRadius?: number | Radii | undefined;
  /** Paints what lies outside the shape. Default: it is cut away. */
  readonly overlayColor?: Color | undefined;
  /** The width of a line along the inside of the shape. Default 0. */
  readonly borderWidth?: number | undefined;
  /** The colour of that line. Default transparent. */
  readonly borderColor?: Color | undefined;
}

/** Checked `RoundingParams`, in the form that a request has. */
export type Shape = Pick<RequestFields, 'circle' | 'radii' | 'overlayColor' | 'border'>;

export const NO_SHAPE: Shape = {
  circle: false,
  radii: undefined,
  overlayColor: undefined,
  border: undefined,
};

export const TRANSPARENT: Rgba = { r: 0, g: 0, b: 0, a: 0 };

const KEYS = ['roundAsCircle', 'cornerRadius', 'overlayColor', 'borderWidth', 'borderColor'];

export function checkRounding(where: string, params: RoundingParams): Shape {
  const unknown =
    typeof params === 'object' ? Object.keys(params).find((key) => !KEYS.includes(key)) : params;
  if (unknown !== undefined) throw wrong(where, `an object with ${KEYS.join(', ')}`, unknown);
  const { roundAsCircle = false, cornerRadius = 0, overlayColor, borderWidth = 0, borderColor = 0 } = params;
  const corners: unknown[] = Array.isArray(cornerRadius) ? cornerRadius : Array(4).fill(cornerRadius);
  if (corners.length !== 4) throw wrong(where, 'one radius or four', corners.length);
  return {
    circle: checkFlag(where, roundAsCircle),
    radii: corners.map((radius) => checkAmount(where, 'a radius', radius)) as unknown as Radii,
    overlayColor: overlayColor === undefined ? undefined : checkColor(where, overlayColor),
    border: {
      width: checkAmount(where, 'a border width', borderWidth),
      color: checkColor(where, borderColor),
    },
  };
}
