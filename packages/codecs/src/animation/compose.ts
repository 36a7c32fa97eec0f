import {
  blankPixels,
  copyPixels,
  type DecodeOptions,
  type Frame,
  type ImageHeader,
  type Pixels,
} from '@imageloader/core/engine';
import { storedSize } from '../raster/stored-size.js';
import { ReducedCanvas } from './reduced-canvas.js';

/** A frame as GIF, APNG and WebP store it: a rectangle to draw on what came before. */
export interface Patch {
  readonly pixels: Pixels;
  readonly x: number;
  readonly y: number;
  /** In milliseconds. */
  readonly delay: number;
  /** True draws over the canvas; false replaces it, alpha included. */
  readonly blend: boolean;
  /** What becomes of the rectangle before the next frame. */
  readonly dispose: 'keep' | 'clear' | 'restore';
}

/**
 * Turns patches into whole frames, one at a time and as they are stored. They may be smaller than the file's, but
 * cover the geometry. Unless all frames are wanted, it stops at the first.
 */
export function* compose(
  header: ImageHeader,
  patches: Iterable<Patch>,
  options: DecodeOptions,
): Generator<Frame> {
  const animated = options.animated && header.frames > 1;
  const canvas = blankPixels(storedSize(header));
  const reduced = animated
    ? ReducedCanvas.of(canvas, storedSize({ ...header, ...options.geometry.scaled }))
    : undefined;
  for (const patch of patches) {
    const area = { ...patch, ...patch.pixels };
    const before: Uint8ClampedArray[] = [];
    if (patch.dispose === 'restore') eachRow(canvas, patch, (target) => before.push(target.slice()));
    eachRow(canvas, patch, (target, source) => (patch.blend ? drawOver(target, source) : target.set(source)));
    if (!animated) {
      yield { pixels: canvas, delay: 0 };
      return;
    }
    reduced?.update(area);
    yield { pixels: copyPixels(reduced?.pixels ?? canvas), delay: patch.delay };
    if (patch.dispose === 'keep') continue;
    eachRow(canvas, patch, (target) => (before.length ? target.set(before.shift()!) : target.fill(0)));
    reduced?.update(area);
  }
}

type RowVisitor = (target: Uint8ClampedArray, source: Uint8ClampedArray) => void;

/** Visits the rows of a patch, cut to the canvas. */
function eachRow(canvas: Pixels, { pixels, x, y }: Patch, visit: RowVisitor): void {
  const length = Math.min(pixels.width, canvas.width - x) * 4;
  for (let row = 0; length > 0 && row < pixels.height && y + row < canvas.height; row++) {
    const to = ((y + row) * canvas.width + x) * 4;
    const from = row * pixels.width * 4;
    visit(canvas.data.subarray(to, to + length), pixels.data.subarray(from, from + length));
  }
}

function drawOver(target: Uint8ClampedArray, source: Uint8ClampedArray): void {
  for (let i = 0; i < source.length; i += 4) {
    const over = source[i + 3]!;
    if (!over) continue;
    const under = over === 255 ? 0 : (target[i + 3]! * (255 - over)) / 255;
    for (let c = i; c < i + 3; c++)
      target[c] = under ? (source[c]! * over + target[c]! * under) / (over + under) : source[c]!;
    target[i + 3] = over + under;
  }
}
