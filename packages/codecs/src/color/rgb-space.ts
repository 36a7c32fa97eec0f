import type { Pixels } from '@imageloader/core/engine';
import { SRGB_CHROMATICITIES } from './declared.js';
import { fromChromaticities, invert, type Matrix, multiply, triple } from './matrix.js';

/** From a stored value to linear light, both from 0 to 1. */
export type Curve = (stored: number) => number;

/** Three tone curves and three primaries: what nearly every RGB profile and colour tag comes down to. */
export interface RgbSpace {
  readonly curves: readonly [Curve, Curve, Curve];
  readonly toXyz: Matrix;
}

export const SRGB_TO_XYZ = fromChromaticities(SRGB_CHROMATICITIES);
export const XYZ_TO_SRGB = invert(SRGB_TO_XYZ);

export const srgbCurve: Curve = (v) => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4);

const exactByte = (light: number) =>
  255 * (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055);

const STEPS = 8191;
let bytes: Uint8ClampedArray | undefined;

/** The sRGB byte for linear light, which is clipped to the range from 0 to 1. */
export function srgbByte(light: number): number {
  bytes ??= Uint8ClampedArray.from({ length: STEPS + 1 }, (_, i) => exactByte(i / STEPS));
  return light >= 1 ? 255 : light > 0 ? bytes[(light * STEPS + 0.5) | 0]! : 0;
}

/** The many sRGB profiles in use differ in their last digits, so this asks whether converting would show. */
export function isSrgb({ curves, toXyz }: RgbSpace): boolean {
  const matrix = multiply(XYZ_TO_SRGB, toXyz);
  const samples = [8, 32, 64, 128, 192, 255];
  return (
    matrix.every((column, c) => column.every((value, row) => Math.abs(value - Number(c === row)) < 0.004)) &&
    curves.every((curve) => samples.every((byte) => Math.abs(exactByte(curve(byte / 255)) - byte) < 1))
  );
}

/** A conversion that works in place, or undefined when the space is sRGB already or makes no sense. */
export function conversionFrom({ curves, toXyz }: RgbSpace): ((pixels: Pixels) => Pixels) | undefined {
  const matrix = multiply(XYZ_TO_SRGB, toXyz);
  if (!invert(matrix).flat().every(Number.isFinite) || isSrgb({ curves, toXyz })) return undefined;
  const [reds, greens, blues] = triple((c) =>
    Float32Array.from({ length: 256 }, (_, i) => curves[c](i / 255)),
  );
  const [[rr, rg, rb], [gr, gg, gb], [br, bg, bb]] = matrix;
  return (pixels) => {
    const { data } = pixels;
    for (let i = 0; i < data.length; i += 4) {
      const r = reds[data[i]!]!;
      const g = greens[data[i + 1]!]!;
      const b = blues[data[i + 2]!]!;
      data[i] = srgbByte(r * rr + g * gr + b * br);
      data[i + 1] = srgbByte(r * rg + g * gg + b * bg);
      data[i + 2] = srgbByte(r * rb + g * gb + b * bb);
    }
    return pixels;
  };
}
