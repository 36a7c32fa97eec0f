import type { Rect, Size } from '@imageloader/core/engine';
import { markedArea } from '../animation/marked-area.js';
import { choosePalette, type Mapping, mapTo } from '../palette/choose-palette.js';
import { distance } from '../palette/color-space.js';
import { type Histogram, histogramOf } from '../palette/histogram.js';
import { compress } from './compress.js';

/** One index is kept for transparency. */
const MAX_COLORS = 255;
/** Fewer unchanged pixels in a row than this cost more as a gap than drawn again. */
const MIN_GAP = 4;
/** What a frame of too many colours may be off by at any quality, in levels of 255. */
const LEAST_TOLERANCE = 1.5;
/** A pixel among others that differ from it may be this many times further off, if that makes a string longer. */
const IN_DETAIL = 2;
/** The same for a frame that does without a palette of its own, which takes up to 768 bytes. */
const SHARED_PALETTE = 1.25;

const [DRAWN, VANISHING] = [1, 2];

/** One frame as the file holds it. The index after the palette's last is the transparent one. */
export interface Patch {
  readonly area: Rect;
  readonly palette: Int32Array;
  /** Of an index. */
  readonly bits: number;
  readonly data: Uint8Array;
  readonly hasGaps: boolean;
  /** Whether its area is cleared before the next frame. */
  readonly isCleared: boolean;
}

/** What a player shows so far, from which the least that each frame must store follows. Colours are opaque or 0. */
export class Screen {
  readonly #shown: Int32Array;
  /** The colours that the shown ones stand for. */
  readonly #meant: Int32Array;
  /** The first frame's, which is the file's own. */
  #first: Mapping | undefined;

  constructor(
    private readonly size: Size,
    private readonly tolerance: number,
  ) {
    this.#shown = new Int32Array(size.width * size.height);
    this.#meant = new Int32Array(size.width * size.height);
  }

  /** Only clearing a frame's area can make pixels transparent again, so the area depends on the `next` frame too. */
  draw(colors: Int32Array, next: Int32Array): Patch {
    const { size } = this;
    const [shown, meant] = [this.#shown, this.#meant];
    const marks = this.#changes(colors, next);
    const area = this.#first ? markedArea(marks, size) : { ...size, x: 0, y: 0 };
    const places = placesIn(area, size);
    const drawn = new Int32Array(places.length);
    let count = 0;
    for (let at = 0; at < places.length; at++)
      if (marks[places[at]!]! & DRAWN) drawn[count++] = colors[places[at]!]!;
    const histogram = histogramOf(count > 0 ? drawn.subarray(0, count) : Int32Array.of(0xff000000));
    const fits = histogram.isExact && histogram.counts.length <= MAX_COLORS;
    const tolerance = fits ? this.tolerance : Math.max(this.tolerance, LEAST_TOLERANCE);
    const { palette, nearest, error } = this.#paletteFor(histogram, tolerance);

    const gap = palette.length;
    const indexes = new Uint8Array(places.length);
    for (let at = 0, n = 0; at < places.length; at++)
      indexes[at] = marks[places[at]!]! & DRAWN ? nearest[histogram.entries[n++]!]! : gap;
    const allowed = (tolerance * IN_DETAIL) ** 2 + error ** 2;
    const bits = 32 - Math.clz32(gap);
    const data = compress(indexes, bits, (at, index) => {
      const i = places[at]!;
      const color = colors[i]!;
      const cost = distance(index === gap ? shown[i]! : palette[index]!, color);
      return cost === 0 || (cost <= allowed && color !== colors[i - 1]) ? cost : Infinity;
    });

    const isCleared = marks.includes(VANISHING) || marks.includes(VANISHING | DRAWN);
    for (let at = 0; at < places.length; at++) {
      const i = places[at]!;
      if (isCleared) shown[i] = 0;
      else if (indexes[at] !== gap) shown[i] = palette[indexes[at]!]!;
      meant[i] = isCleared ? 0 : colors[i]!;
    }
    return { area, palette, bits, data, hasGaps: indexes.includes(gap), isCleared };
  }

  #changes(colors: Int32Array, next: Int32Array): Uint8Array {
    const [shown, meant] = [this.#shown, this.#meant];
    const marks = new Uint8Array(colors.length);
    for (let i = 0, last = -MIN_GAP - 1; i < colors.length; i++) {
      const color = colors[i]!;
      if (color && !next[i]) marks[i] = VANISHING;
      if (color === meant[i] || color === shown[i]) continue;
      for (let at = i - last <= MIN_GAP ? last + 1 : i; at <= i; at++) if (colors[at]) marks[at]! |= DRAWN;
      last = i;
    }
    return marks;
  }

  /** The file's palette where it serves about as well as it did the first frame. */
  #paletteFor(histogram: Histogram, tolerance: number): Mapping {
    const first = this.#first;
    if (first) {
      const shared = mapTo(histogram, first.palette);
      if (shared.error <= (tolerance && Math.max(tolerance, first.error) * SHARED_PALETTE)) return shared;
    }
    const own = choosePalette(histogram, MAX_COLORS, tolerance);
    this.#first ??= own;
    return own;
  }
}

/** Where each pixel of the area is in the whole. */
function placesIn({ x, y, width, height }: Rect, whole: Size): Int32Array {
  const places = new Int32Array(width * height);
  for (let row = 0, at = 0; row < height; row++)
    for (let column = 0; column < width; column++) places[at++] = (y + row) * whole.width + x + column;
  return places;
}
