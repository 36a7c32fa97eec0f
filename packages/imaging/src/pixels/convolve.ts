import type { Pixels } from '../image/types.js';
import { blankPixels, isOpaque, words } from './buffer.js';
import { wasmLoops } from './wasm-loader.js';

/** For each output position along one axis: which source positions it mixes, and by how much. */
export interface Taps {
  readonly first: Int32Array;
  readonly count: Int32Array;
  /** `stride` weights for each output position. They sum to 1. */
  readonly weights: Float64Array;
  readonly stride: number;
}

export interface Sampling {
  readonly sourceLength: number;
  readonly length: number;
  /** The source index under output position 0, and the distance to the next. */
  readonly start: number;
  readonly step: number;
  /** The weight at a distance in source pixels, which is 0 beyond `reach`. */
  readonly kernel: (distance: number) => number;
  readonly reach: number;
}

/** Weight that falls outside the source goes to its edge pixel, which extends the edge. */
export function taps({ sourceLength, length, start, step, kernel, reach }: Sampling): Taps {
  const stride = Math.min(Math.floor(2 * reach) + 2, sourceLength);
  const result = {
    first: new Int32Array(length),
    count: new Int32Array(length),
    weights: new Float64Array(length * stride),
    stride,
  };
  const clamp = (index: number) => Math.min(Math.max(index, 0), sourceLength - 1);
  for (let i = 0; i < length; i++) {
    const centre = start + i * step;
    const from = Math.ceil(centre - reach);
    const to = Math.floor(centre + reach);
    const first = clamp(from);
    const count = clamp(to) - first + 1;
    let total = 0;
    for (let at = from; at <= to; at++) {
      const weight = kernel(at - centre);
      result.weights[i * stride + clamp(at) - first]! += weight;
      total += weight;
    }
    for (let k = 0; k < count; k++) result.weights[i * stride + k]! /= total;
    result.first[i] = first;
    result.count[i] = count;
  }
  return result;
}

/**
 * A separable convolution with premultiplied alpha: resizing and blurring are both this.
 * It works one output row at a time, so it needs no image-sized scratch memory.
 */
export function convolve(pixels: Pixels, across: Taps, down: Taps): Pixels {
  const result = blankPixels({ width: across.first.length, height: down.first.length });
  const left = across.first[0]!;
  const span = across.first.at(-1)! + across.count.at(-1)! - left;
  if (wasmLoops()?.convolve(pixels, left, span, across, down, result)) return result;
  const source = words(pixels);
  const row = new Float64Array(span * 4);
  const addRow = isOpaque(pixels) ? addOpaqueRow : addPremultipliedRow;
  for (let y = 0; y < result.height; y++) {
    row.fill(0);
    for (let k = 0; k < down.count[y]!; k++) {
      addRow(row, source, (down.first[y]! + k) * pixels.width + left, down.weights[y * down.stride + k]!);
    }
    if (addRow === addOpaqueRow) writeOpaqueRow(row, left, across, result.data, y * result.width * 4);
    else writePremultipliedRow(row, left, across, result.data, y * result.width * 4);
  }
  return result;
}

function addOpaqueRow(row: Float64Array, source: Int32Array, from: number, weight: number): void {
  for (let at = 0, i = from; at < row.length; at += 4, i++) {
    const pixel = source[i]!;
    row[at]! += (pixel & 255) * weight;
    row[at + 1]! += ((pixel >> 8) & 255) * weight;
    row[at + 2]! += ((pixel >> 16) & 255) * weight;
  }
}

function addPremultipliedRow(row: Float64Array, source: Int32Array, from: number, weight: number): void {
  for (let at = 0, i = from; at < row.length; at += 4, i++) {
    const pixel = source[i]!;
    const alpha = (pixel >>> 24) * weight;
    row[at]! += (pixel & 255) * alpha;
    row[at + 1]! += ((pixel >> 8) & 255) * alpha;
    row[at + 2]! += ((pixel >> 16) & 255) * alpha;
    row[at + 3]! += alpha;
  }
}

function writeOpaqueRow(
  row: Float64Array,
  left: number,
  across: Taps,
  out: Uint8ClampedArray,
  to: number,
): void {
  const { first, count, weights, stride } = across;
  for (let x = 0; x < first.length; x++, to += 4) {
    let r = 0;
    let g = 0;
    let b = 0;
    for (let at = (first[x]! - left) * 4, k = x * stride, end = k + count[x]!; k < end; k++, at += 4) {
      const weight = weights[k]!;
      r += row[at]! * weight;
      g += row[at + 1]! * weight;
      b += row[at + 2]! * weight;
    }
    out[to] = r;
    out[to + 1] = g;
    out[to + 2] = b;
    out[to + 3] = 255;
  }
}

function writePremultipliedRow(
  row: Float64Array,
  left: number,
  across: Taps,
  out: Uint8ClampedArray,
  to: number,
): void {
  const { first, count, weights, stride } = across;
  for (let x = 0; x < first.length; x++, to += 4) {
    let r = 0;
    let g = 0;
    let b = 0;
    let alpha = 0;
    for (let at = (first[x]! - left) * 4, k = x * stride, end = k + count[x]!; k < end; k++, at += 4) {
      const weight = weights[k]!;
      r += row[at]! * weight;
      g += row[at + 1]! * weight;
      b += row[at + 2]! * weight;
      alpha += row[at + 3]! * weight;
    }
    if (alpha <= 0.5) continue;
    out[to] = r / alpha;
    out[to + 1] = g / alpha;
    out[to + 2] = b / alpha;
    out[to + 3] = alpha;
  }
}
