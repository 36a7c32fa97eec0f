import { colorAt, pointsOf } from './color-space.js';
import type { Histogram } from './histogram.js';

/** A colour with this share of the picture is a background or a fill, where the least shift would show. */
const FLAT_SHARE = 0.01;
const FLAT_WEIGHT = 1000;
/** Long runs of other colours are small fills and the steps of a gradient, where an error shows as a band. */
const RUN_WEIGHT = 10;
/** What is not flat, such as text, may be this many times further off than the mean, however little of it there is. */
const DETAIL = 3;
/** The same for the colour that is furthest off, such as a small icon's. */
const RARE = 16;

/** A palette, and how a histogram's entries map to it. */
export interface Mapping {
  /** Packed as pixels are. */
  readonly palette: Int32Array;
  /** Each entry's nearest colour. */
  readonly nearest: Uint8Array;
  /** The root of the mean squared error, in levels of 255, or more if detail or a rare colour is far off. */
  readonly error: number;
}

/** Entries that are to share a colour. */
interface Box {
  readonly members: Uint16Array;
  readonly mean: Float64Array;
  /** The sum of squared distances from the mean, and the axis that has most of it. */
  readonly spread: number;
  readonly axis: number;
  /** The squared distance of the furthest member. */
  readonly reach: number;
}

/** The pixels that each entry counts for, and those that an error is the mean of. */
function weigh({ counts, inRuns, entries }: Histogram): { weights: Float64Array; total: number } {
  const flatFrom = entries.length * FLAT_SHARE;
  const weights = new Float64Array(counts);
  let total = 0;
  for (let entry = 0; entry < counts.length; entry++) {
    total += Math.min(counts[entry]!, flatFrom);
    if (counts[entry]! >= flatFrom) weights[entry]! *= FLAT_WEIGHT;
    else weights[entry]! += inRuns[entry]! * RUN_WEIGHT;
  }
  return { weights, total: Math.min(entries.length, total * DETAIL ** 2) };
}

function boxOf(members: Uint16Array, points: Float64Array, weights: Float64Array): Box {
  const mean = new Float64Array(4);
  const spreads = [0, 0, 0, 0];
  let weight = 0;
  let reach = 0;
  for (let i = 0; i < members.length; i++) {
    const entry = members[i]!;
    weight += weights[entry]!;
    for (let axis = 0; axis < 4; axis++) mean[axis]! += points[entry * 4 + axis]! * weights[entry]!;
  }
  for (let axis = 0; axis < 4; axis++) mean[axis]! /= weight;
  for (let i = 0; i < members.length && members.length > 1; i++) {
    const entry = members[i]!;
    let squared = 0;
    for (let axis = 0; axis < 4; axis++) {
      const off = points[entry * 4 + axis]! - mean[axis]!;
      spreads[axis]! += off * off * weights[entry]!;
      squared += off * off;
    }
    if (squared > reach) reach = squared;
  }
  // Opaque, translucent and clear colours are parted before any others.
  const isMixed = reach > 1e5;
  const spread = isMixed ? Infinity : spreads.reduce((sum, one) => sum + one);
  return { members, mean, spread, axis: isMixed ? 3 : spreads.indexOf(Math.max(...spreads)), reach };
}

/** Sorts the members in place into those below the mean and the rest. */
function halves({ members, mean, axis }: Box, points: Float64Array): Uint16Array[] {
  let below = 0;
  for (let i = 0; i < members.length; i++) {
    const entry = members[i]!;
    if (points[entry * 4 + axis]! >= mean[axis]!) continue;
    members[i] = members[below]!;
    members[below++] = entry;
  }
  const cut = Math.min(Math.max(below, 1), members.length - 1);
  return [members.subarray(0, cut), members.subarray(cut)];
}

/** The fewest colours, up to `maxColors`, whose error is within `tolerance`. With 0, as many as fit are exact. */
export function choosePalette(histogram: Histogram, maxColors: number, tolerance: number): Mapping {
  const points = pointsOf(histogram.means);
  const { weights, total } = weigh(histogram);
  const all = new Uint16Array(weights.length).map((_, entry) => entry);
  const boxes = [boxOf(all, points, weights)];
  while (boxes.length < maxColors) {
    let [widest, furthest, spread] = [0, 0, 0];
    for (let i = 0; i < boxes.length; i++) {
      spread += boxes[i]!.spread;
      if (boxes[i]!.spread > boxes[widest]!.spread) widest = i;
      if (boxes[i]!.reach > boxes[furthest]!.reach) furthest = i;
    }
    const isClose = spread <= tolerance ** 2 * total;
    if (isClose && boxes[furthest]!.reach <= (tolerance * RARE) ** 2) break;
    const [box] = boxes.splice(isClose ? furthest : widest, 1);
    for (const half of halves(box!, points)) boxes.push(boxOf(half, points, weights));
  }
  const means = Int32Array.from(boxes, ({ mean }) => colorAt(mean));
  if (boxes.length === all.length) return mapTo(histogram, means);
  // One round of k-means: each colour moves to the middle of the entries that are nearest to it.
  const groups = boxes.map((): number[] => []);
  for (const [entry, index] of mapTo(histogram, means).nearest.entries()) groups[index]!.push(entry);
  const moved = groups
    .filter((group) => group.length > 0)
    .map((group) => colorAt(boxOf(new Uint16Array(group), points, weights).mean));
  return mapTo(histogram, new Int32Array(moved));
}

/** The mapping's palette has the same colours, sorted: clear, translucent and opaque ones, each from dark to light. */
export function mapTo(histogram: Histogram, colors: Int32Array): Mapping {
  const pointsOfColors = ({ buffer, byteOffset, byteLength }: Int32Array) =>
    pointsOf(new Uint8Array(buffer, byteOffset, byteLength));
  const given = pointsOfColors(colors);
  // Half the sum of the coordinates. Two points are at least as far apart as these are.
  const along = (of: Float64Array, at: number) => (of[at]! + of[at + 1]! + of[at + 2]! + of[at + 3]!) / 2;
  const order = [...colors.keys()].sort((a, b) => along(given, a * 4) - along(given, b * 4));
  const palette = Int32Array.from(order, (index) => colors[index]!);
  const targets = pointsOfColors(palette);
  const places = Float64Array.from(order, (index) => along(given, index * 4));

  const points = pointsOf(histogram.means);
  const { weights, total } = weigh(histogram);
  const nearest = new Uint8Array(weights.length);
  let sum = 0;
  let worst = 0;
  for (let entry = 0, at = 0; entry < nearest.length; entry++, at += 4) {
    const place = along(points, at);
    let start = 0;
    for (let step = 128; step > 0; step >>= 1)
      if (start + step < places.length && places[start + step]! <= place) start += step;
    let least = Infinity;
    for (let step = -1; step <= 1; step += 2) {
      for (let index = step < 0 ? start : start + 1; index >= 0 && index < places.length; index += step) {
        if ((places[index]! - place) ** 2 >= least) break;
        let squared = 0;
        for (let axis = 0; axis < 4; axis++)
          squared += (targets[index * 4 + axis]! - points[at + axis]!) ** 2;
        if (squared >= least) continue;
        least = squared;
        nearest[entry] = index;
      }
    }
    sum += least * weights[entry]!;
    if (least > worst) worst = least;
  }
  return { palette, nearest, error: Math.max(Math.sqrt(sum / total), Math.sqrt(worst) / RARE) };
}
