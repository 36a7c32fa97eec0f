import type { Pixels } from '../image/types.js';
import { words } from './buffer.js';
import { wasmLoops } from './wasm-loader.js';

type Rgb = [number, number, number];

/** A filter that looks at one pixel at a time. */
export interface ColorFilter {
  /** If set, each channel starts from this mix of the three. */
  readonly grey: Readonly<Rgb> | undefined;
  channel(c: number, index: 0 | 1 | 2): number;
}

const CHANNELS = [0, 1, 2] as const;

/** Grey levels in the second table: enough that a steep contrast after it shows no steps. */
const LEVELS = 4080;

const mixed = (rgb: Rgb, weights: Readonly<Rgb>) =>
  rgb[0] * weights[0] + rgb[1] * weights[1] + rgb[2] * weights[2];

/** What the filters make of the grey `c`. */
function run(filters: readonly ColorFilter[], c: number): Rgb {
  const rgb: Rgb = [c, c, c];
  for (const filter of filters) {
    if (filter.grey) rgb.fill(mixed(rgb, filter.grey));
    for (const i of CHANNELS) rgb[i] = Math.min(Math.max(filter.channel(rgb[i], i), 0), 1);
  }
  return rgb;
}

const packed = (c: number, channel: number) => Math.round(c * 255) << (8 * channel);

/**
 * Runs any chain of colour filters in one pass, in place. Up to the first filter that mixes the
 * channels, each channel is a function of itself; from there on, the pixel is a function of that
 * one grey. So two sets of tables cover the chain, clamping included.
 */
export function applyColorFilters(pixels: Pixels, filters: readonly ColorFilter[]): Pixels {
  const split = filters.findIndex(({ grey }) => grey);
  const weights = filters[split]?.grey;
  const before = weights ? filters.slice(0, split) : filters;
  const table = new Int32Array(768);
  for (let level = 0; level < 256; level++) {
    const rgb = run(before, level / 255);
    for (const i of CHANNELS) {
      table[i * 256 + level] = weights ? Math.round(rgb[i] * weights[i] * LEVELS * 16) : packed(rgb[i], i);
    }
  }
  const byGrey = weights && greyTable(filters.slice(split));
  const wasm = wasmLoops();
  if (wasm) wasm.mapColors(words(pixels), table, byGrey);
  else if (byGrey) mapGrey(words(pixels), table, byGrey);
  else mapChannels(words(pixels), table);
  return pixels;
}

function greyTable(filters: readonly ColorFilter[]): Int32Array {
  const table = new Int32Array(LEVELS + 1);
  for (let level = 0; level <= LEVELS; level++) {
    const rgb = run(filters, level / LEVELS);
    table[level] = packed(rgb[0], 0) | packed(rgb[1], 1) | packed(rgb[2], 2);
  }
  return table;
}

function mapChannels(data: Int32Array, table: Int32Array): void {
  for (let i = 0; i < data.length; i++) {
    const p = data[i]!;
    data[i] =
      (p & 0xff000000) | table[p & 255]! | table[256 + ((p >> 8) & 255)]! | table[512 + ((p >> 16) & 255)]!;
  }
}

function mapGrey(data: Int32Array, table: Int32Array, byGrey: Int32Array): void {
  for (let i = 0; i < data.length; i++) {
    const p = data[i]!;
    const grey = table[p & 255]! + table[256 + ((p >> 8) & 255)]! + table[512 + ((p >> 16) & 255)]!;
    data[i] = (p & 0xff000000) | byGrey[(grey + 8) >> 4]!;
  }
}
