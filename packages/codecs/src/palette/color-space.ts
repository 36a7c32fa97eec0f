// Colours are compared as points of four numbers: red, green and blue as they look over grey, and alpha.

/** How much an error in each channel shows. Their squares add up to 1, so distances are in levels of 255. */
const [RED, GREEN, BLUE] = [0.55, 0.73, 0.4];
const ALPHA = 0.5;
/** Puts opaque and clear colours far from all others, so that they stay opaque and clear. */
const APART = 2000;

/** The points of colours given as red, green, blue and alpha. */
export function pointsOf(channels: ArrayLike<number>): Float64Array {
  const points = new Float64Array(channels.length);
  for (let at = 0; at < points.length; at += 4) {
    const alpha = channels[at + 3]!;
    const share = alpha / 255;
    points[at] = (channels[at]! - 128) * share * RED;
    points[at + 1] = (channels[at + 1]! - 128) * share * GREEN;
    points[at + 2] = (channels[at + 2]! - 128) * share * BLUE;
    points[at + 3] = alpha * ALPHA + (alpha === 255 ? APART : alpha === 0 ? -APART : 0);
  }
  return points;
}

/** A point's colour, packed as a pixel is. */
export function colorAt([red, green, blue, fourth]: Float64Array): number {
  const alpha = Math.min(Math.round(fourth! / ALPHA), 255);
  if (alpha <= 0) return 0;
  const level = (value: number) => Math.min(Math.max(Math.round((value * 255) / alpha + 128), 0), 255);
  return level(red! / RED) | (level(green! / GREEN) << 8) | (level(blue! / BLUE) << 16) | (alpha << 24);
}

/** The squared distance between two packed colours, each opaque or clear. */
export function distance(a: number, b: number): number {
  if ((a ^ b) >>> 24) return APART * APART;
  const red = ((a & 255) - (b & 255)) * RED;
  const green = (((a >> 8) & 255) - ((b >> 8) & 255)) * GREEN;
  const blue = (((a >> 16) & 255) - ((b >> 16) & 255)) * BLUE;
  return red * red + green * green + blue * blue;
}
