import { type Palette, quantize } from 'gifenc';

/** One index is kept for transparency. */
const MAX_COLORS = 255;
/** The quantiser's time grows with the square of the colours that it sees. */
const MAX_SAMPLES = 8192;

/** A frame as indexes. The palette's last entry is the transparent one. */
export interface Indexed {
  readonly indexes: Uint8Array;
  readonly palette: Palette;
}

export const bytesOf = (colors: Int32Array) => new Uint8Array(colors.buffer);
const channels = (color: number) => [color & 255, (color >> 8) & 255, (color >> 16) & 255];

/** Indexes opaque colours, with 0 for a transparent pixel. Up to 255 colours are kept exactly. */
export function toIndexed(colors: Int32Array): Indexed {
  const { indexes, palette } = exactly(colors) ?? approximately(colors);
  for (let i = 0; i < colors.length; i++) if (!colors[i]) indexes[i] = palette.length;
  return { indexes, palette: [...palette, [0, 0, 0]] };
}

function exactly(colors: Int32Array): Indexed | undefined {
  const seen = new Map<number, number>();
  const indexes = new Uint8Array(colors.length);
  for (let i = 0; i < colors.length; i++) {
    const color = colors[i]!;
    if (!color) continue;
    if (!seen.has(color)) seen.set(color, seen.size);
    if (seen.size > MAX_COLORS) return undefined;
    indexes[i] = seen.get(color)!;
  }
  return { indexes, palette: [...seen.keys()].map(channels) };
}

/** As many of the colours as the quantiser can take in good time. */
export function sampleOf(colors: Int32Array): Int32Array {
  if (colors.length < MAX_SAMPLES) return colors.slice();
  // Steps of the golden ratio spread evenly and never fall in with the width of the picture.
  const pick = (i: number) => colors[Math.floor(((i * 0.618033988749895) % 1) * colors.length)]!;
  return Int32Array.from({ length: MAX_SAMPLES }, (_, i) => pick(i));
}

function approximately(colors: Int32Array): Indexed {
  const palette = quantize(bytesOf(sampleOf(colors.filter(Boolean))), MAX_COLORS);
  return { indexes: nearestIndexes(colors, palette), palette };
}

/** gifenc's own mapping looks at five bits of a channel, which shows as bands and as tinted flat areas. */
function nearestIndexes(colors: Int32Array, palette: Palette): Uint8Array {
  const entries = Int32Array.from(palette.flat());
  const known = new Int16Array(1 << 18).fill(-1);
  const indexes = new Uint8Array(colors.length);
  for (let i = 0; i < colors.length; i++) {
    const red = colors[i]! & 255;
    const green = (colors[i]! >> 8) & 255;
    const blue = (colors[i]! >> 16) & 255;
    const cell = (red >> 2) | ((green >> 2) << 6) | ((blue >> 2) << 12);
    for (let at = known[cell]! < 0 ? 0 : entries.length, least = 1 << 30; at < entries.length; at += 3) {
      const distance =
        (entries[at]! - red) ** 2 + (entries[at + 1]! - green) ** 2 + (entries[at + 2]! - blue) ** 2;
      if (distance >= least) continue;
      least = distance;
      known[cell] = at / 3;
    }
    indexes[i] = known[cell]!;
  }
  return indexes;
}
