import type { Pixels, Rgba, Size } from '../image/types.js';

/** Corner radii in pixels, clockwise from the top left. */
export type Radii = readonly [topLeft: number, topRight: number, bottomRight: number, bottomLeft: number];

/** A rounded rectangle as large as the image. A circle is one whose radii are half the side. */
export interface Outline {
  /** In pixels of the result. */
  readonly radii: Radii;
  /** Painted where the corners were cut off. Default: transparent. */
  readonly overlay?: Rgba | undefined;
  /** Painted inside the outline, over the image. */
  readonly border?: { readonly width: number; readonly color: Rgba } | undefined;
}

/** Shrinks radii that would overlap, all by one factor, as CSS does. */
function fit([a, b, c, d]: Radii, { width, height }: Size): Radii {
  const factor = 1 / Math.max(1, (a + b) / width, (d + c) / width, (a + d) / height, (b + c) / height);
  return [a * factor, b * factor, c * factor, d * factor];
}

/** How far inside a corner's arc a point is, given its distances from the corner's two sides. */
function depthInCorner(x: number, y: number, radius: number): number {
  return x < radius && y < radius ? radius - Math.sqrt((radius - x) ** 2 + (radius - y) ** 2) : Infinity;
}

const coverage = (depth: number) => Math.min(Math.max(depth + 0.5, 0), 1);

/** Cuts and borders the pixels in place, anti-aliased. Only pixels near the outline are visited. */
export function applyOutline(pixels: Pixels, { radii, overlay, border }: Outline): Pixels {
  const { width, height, data } = pixels;
  const [topLeft, topRight, bottomRight, bottomLeft] = fit(radii, pixels);
  const borderWidth = border?.width ?? 0;
  const margin = Math.ceil(Math.max(topLeft, topRight, bottomRight, bottomLeft, borderWidth)) + 1;
  for (let y = 0; y < height; y++) {
    const top = y + 0.5;
    const bottom = height - top;
    const skipsMiddle = Math.min(top, bottom) > borderWidth + 1 && width > 2 * margin;
    for (let x = 0; x < width; x = skipsMiddle && x === margin - 1 ? width - margin : x + 1) {
      const left = x + 0.5;
      const right = width - left;
      const depth = Math.min(
        Math.min(left, right, top, bottom),
        depthInCorner(left, top, topLeft),
        depthInCorner(right, top, topRight),
        depthInCorner(right, bottom, bottomRight),
        depthInCorner(left, bottom, bottomLeft),
      );
      const inside = coverage(depth);
      const at = (y * width + x) * 4;
      if (border && inside > 0) {
        const alpha = ((1 - coverage(depth - borderWidth) / inside) * border.color.a) / 255;
        if (alpha > 0) mix(data, at, 1 - alpha, border.color, alpha);
      }
      if (inside < 1) mix(data, at, inside, overlay ?? CLEAR, ((1 - inside) * (overlay?.a ?? 0)) / 255);
    }
  }
  return pixels;
}

const CLEAR: Rgba = { r: 0, g: 0, b: 0, a: 0 };

/** Keeps a share of a pixel and adds a colour at an alpha. What ends up invisible is erased. */
function mix(data: Uint8ClampedArray, at: number, share: number, color: Rgba, alpha: number): void {
  const kept = (data[at + 3]! / 255) * share;
  const total = kept + alpha;
  const scale = total > 0 ? 1 / total : 0;
  data[at] = (data[at]! * kept + color.r * alpha) * scale;
  data[at + 1] = (data[at + 1]! * kept + color.g * alpha) * scale;
  data[at + 2] = (data[at + 2]! * kept + color.b * alpha) * scale;
  data[at + 3] = total * 255;
}
