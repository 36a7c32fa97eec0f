import type { Pixels } from '@imageloader/imaging/image/types.js';
import { paint, type Sample, sampleAt } from './pictures.js';

// Each filter's definition, as plainly as it can be written. It shares no code with the filters themselves.

type Formula = (image: Pixels) => Pixels;

const each =
  (rule: (pixel: Sample, x: number, y: number, image: Pixels) => readonly number[]): Formula =>
  (image) =>
    paint(image.width, image.height, (x, y) => {
      const pixel = sampleAt(image, x, y);
      const [r = 0, g = 0, b = 0] = rule(pixel, x, y, image);
      return [r, g, b, pixel[3]];
    });

const luminance = ([r, g, b]: Sample) => 0.2126 * r + 0.7152 * g + 0.0722 * b;

/** The weighted mean of some pixels, with premultiplied alpha. */
function mean(image: Pixels, points: readonly (readonly [x: number, y: number, weight: number])[]): Sample {
  let [r, g, b, alpha, total] = [0, 0, 0, 0, 0];
  for (const [x, y, weight] of points) {
    const pixel = sampleAt(image, x, y);
    r += pixel[0] * pixel[3] * weight;
    g += pixel[1] * pixel[3] * weight;
    b += pixel[2] * pixel[3] * weight;
    alpha += pixel[3] * weight;
    total += weight;
  }
  return alpha === 0 ? [0, 0, 0, 0] : [r / alpha, g / alpha, b / alpha, alpha / total];
}

function sobel(image: Pixels, x: number, y: number): number {
  const at = (dx: number, dy: number) => luminance(sampleAt(image, x + dx, y + dy));
  return Math.hypot(
    at(1, -1) + 2 * at(1, 0) + at(1, 1) - at(-1, -1) - 2 * at(-1, 0) - at(-1, 1),
    at(-1, 1) + 2 * at(0, 1) + at(1, 1) - at(-1, -1) - 2 * at(0, -1) - at(1, -1),
  );
}

const fromCentre = (x: number, y: number, { width, height }: Pixels) =>
  [(x + 0.5) / width - 0.5, (y + 0.5) / height - 0.5] as const;

const range = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => from + i);

export const formulas = {
  brightness: (amount: number) => each((pixel) => pixel.map((c) => c + amount)),
  contrast: (factor: number) => each((pixel) => pixel.map((c) => (c - 0.5) * factor + 0.5)),
  grayscale: each((pixel) => pixel.map(() => luminance(pixel))),
  sepia: each(([r, g, b]) => [1.2, 1, 0.8].map((tone) => tone * (0.299 * r + 0.587 * g + 0.114 * b))),
  invert: each((pixel) => pixel.map((c) => 1 - c)),
  color: (tint: Sample) => each((pixel) => pixel.map((c, i) => tint[i]! * tint[3] + c * (1 - tint[3]))),
  sketch: each((pixel, x, y, image) => pixel.map(() => 1 - sobel(image, x, y))),
  toon: each((pixel, x, y, image) =>
    pixel.map((c) => (sobel(image, x, y) >= 0.2 ? 0 : Math.round(10 * c) / 10)),
  ),

  vignette: each((pixel, x, y, image) => {
    const t = Math.min(Math.hypot(...fromCentre(x, y, image)) / 0.75, 1);
    return pixel.map((c) => c * (1 - t * t * (3 - 2 * t)));
  }),

  blur:
    (radius: number): Formula =>
    (image) => {
      const sigma = 0.4 * radius + 0.6;
      const reach = Math.ceil(4 * sigma);
      const kernel = range(-reach, reach + 1).map(
        (d) => [d, Math.exp((-d * d) / (2 * sigma * sigma))] as const,
      );
      const pass = (source: Pixels, dx: number, dy: number) =>
        paint(image.width, image.height, (x, y) =>
          mean(
            source,
            kernel.map(([d, weight]) => [x + d * dx, y + d * dy, weight]),
          ),
        );
      return pass(pass(image, 1, 0), 0, 1);
    },

  pixelation:
    (size: number): Formula =>
    (image) => {
      const block = (at: number, length: number) =>
        range(at - (at % size), Math.min(at - (at % size) + size, length));
      return paint(image.width, image.height, (x, y) =>
        mean(
          image,
          block(y, image.height).flatMap((row) =>
            block(x, image.width).map((column) => [column, row, 1] as const),
          ),
        ),
      );
    },

  swirl: (image: Pixels) =>
    paint(image.width, image.height, (x, y) => {
      const [u, v] = fromCentre(x, y, image);
      const distance = Math.hypot(u, v);
      if (distance >= 0.5) return sampleAt(image, x, y);
      const angle = Math.atan2(v, u) + 8 * ((0.5 - distance) / 0.5) ** 2;
      const fromX = (0.5 + distance * Math.cos(angle)) * image.width - 0.5;
      const fromY = (0.5 + distance * Math.sin(angle)) * image.height - 0.5;
      const near = (at: number) => [Math.floor(at), Math.floor(at) + 1];
      const weight = (column: number, row: number) =>
        (1 - Math.abs(column - fromX)) * (1 - Math.abs(row - fromY));
      return mean(
        image,
        near(fromY).flatMap((row) =>
          near(fromX).map((column) => [column, row, weight(column, row)] as const),
        ),
      );
    }),
};
