import type { Pixels } from '../image/types.js';

/** The weights of red, green and blue in one grey value. */
export type Weights = readonly [number, number, number];

/** The luminance of sRGB's primaries. */
export const LUMA: Weights = [0.2126, 0.7152, 0.0722];

/** A filter that looks at one pixel at a time. Neighbouring ones run as a single pass. */
export interface ColorFilter<Value> {
  /** If set, each channel starts from this mix of the three. */
  readonly grey?: Weights;
  /** A channel's new value. Both run from 0 to 1; the result is clamped. */
  channel(c: number, value: Value, index: 0 | 1 | 2): number;
}

/** A filter that depends on position or on neighbours. */
export interface SpatialFilter<Value> {
  /** May work in place. */
  apply(pixels: Pixels, value: Value): Pixels;
  /** The value that gives the same look on an image `factor` times as large. Default: the same value. */
  rescale?(value: Value, factor: number): Value;
}

/** A filter's maths, and the check that turns the builder's argument into its value. */
export type Filter<Value = undefined> = (ColorFilter<Value> | SpatialFilter<Value>) & {
  check?(argument: unknown): Value;
};
