import type { Pixels } from '@imageloader/core/engine';
import { words } from '@imageloader/core/internal';
import { quantize } from 'gifenc';
import { bytesOf, sampleOf } from '../gif/palette.js';

const MAX_COLORS = 256;

/** A colour with this share of the picture is a background or a fill, where the least shift would show. */
const FLAT_SHARE = 0.01;

/** A picture as indexes into at most 256 colours, each packed as a pixel is. Those that are not opaque come first. */
export interface Quantized {
  readonly indexes: Uint8Array;
  readonly palette: readonly number[];
}

const alphaOf = (color: number) => color >>> 24;
const packed = ([r, g, b, a = 255]: number[]) => r! | (g! << 8) | (b! << 16) | (a << 24);

function allColors(colors: Int32Array): Set<number> | undefined {
  const seen = new Set<number>();
  for (let i = 0; i < colors.length; i++) {
    if (i > 0 && colors[i] === colors[i - 1]) continue;
    if (seen.add(colors[i]!).size > MAX_COLORS) return undefined;
  }
  return seen;
}

function chosenColors(colors: Int32Array): Set<number> {
  const sample = sampleOf(colors);
  const counts = new Map<number, number>();
  for (const color of sample) counts.set(color, (counts.get(color) ?? 0) + 1);
  const flat = new Set(
    [...counts.keys()].filter((color) => counts.get(color)! >= sample.length * FLAT_SHARE),
  );
  if (colors.includes(0)) flat.add(0);

  // Apart, or opaque pixels would be averaged with nearly opaque ones.
  const rest = colors.filter((color) => !flat.has(color));
  const opaque = rest.filter((color) => alphaOf(color) === 255);
  const translucent = rest.filter((color) => alphaOf(color) < 255);
  const room = MAX_COLORS - flat.size;
  const share = Math.min(Math.max(translucent.length / rest.length, 0.2), 0.8);
  const forTranslucent = translucent.length && (opaque.length ? Math.round(room * share) : room);
  const reduce = (part: Int32Array, count: number, format: string) =>
    part.length > 0
      ? quantize(bytesOf(sampleOf(part)), count, { format, clearAlpha: false }).map(packed)
      : [];
  return new Set([
    ...flat,
    ...reduce(opaque, room - forTranslucent, 'rgb565'),
    ...reduce(translucent, forTranslucent, 'rgba4444'),
  ]);
}

/** Colours are compared as they look over black and over white. An opaque one stays opaque. */
function nearest(color: number, palette: readonly number[]): number {
  const alpha = alphaOf(color);
  let [best, least] = [0, Infinity];
  for (let index = 0; index < palette.length; index++) {
    const entry = palette[index]!;
    if (alpha === 255 && alphaOf(entry) < 255) continue;
    let distance = 0;
    for (let shift = 0; shift < 24; shift += 8) {
      const onBlack = (((color >> shift) & 255) * alpha - ((entry >> shift) & 255) * alphaOf(entry)) / 255;
      distance += onBlack ** 2 + (onBlack - alpha + alphaOf(entry)) ** 2;
    }
    if (distance < least) [best, least] = [index, distance];
  }
  return best;
}

/** Colours in one cell share a search: six bits a channel if opaque, else five, and alpha's five. */
const cellOf = (color: number) =>
  alphaOf(color) === 255
    ? ((color >> 2) & 0x3f) | ((color >> 4) & 0xfc0) | ((color >> 6) & 0x3f000) | (1 << 20)
    : ((color >> 3) & 0x1f) | ((color >> 6) & 0x3e0) | ((color >> 9) & 0x7c00) | ((color >>> 12) & 0xf8000);

/** Up to 256 colours are kept exactly, and so are the flat areas of any picture. There is no dithering. */
export function quantizePixels(pixels: Pixels): Quantized {
  const colors = words(pixels).map((color) => (alphaOf(color) ? color : 0));
  const palette = [...(allColors(colors) ?? chosenColors(colors))].sort((a, b) => alphaOf(a) - alphaOf(b));
  const exact = new Map(palette.map((color, index) => [color, index]));
  const cells = new Int16Array((1 << 20) + (1 << 18)).fill(-1);
  const indexOf = (color: number) => {
    const cell = cellOf(color);
    if (cells[cell]! < 0) cells[cell] = nearest(color, palette);
    return cells[cell]!;
  };
  const indexes = new Uint8Array(colors.length);
  for (let i = 0; i < colors.length; i++) {
    const color = colors[i]!;
    indexes[i] = i > 0 && color === colors[i - 1] ? indexes[i - 1]! : (exact.get(color) ?? indexOf(color));
  }
  return { indexes, palette };
}
