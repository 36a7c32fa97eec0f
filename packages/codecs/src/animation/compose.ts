import { blankPixels, type Frame, type Pixels, type Size } from '@imageloader/core/engine';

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

/** Turns patches into whole frames, one at a time. Without `animated` it stops at the first. */
export function* compose(size: Size, patches: Iterable<Patch>, animated: boolean): Generator<Frame> {
  const canvas = blankPixels(size);
  for (const patch of patches) {
    const before = patch.dispose === 'restore' ? canvas.data.slice() : undefined;
    eachRow(canvas, patch, (target, source) => (patch.blend ? drawOver(target, source) : target.set(source)));
    if (!animated) {
      yield { pixels: canvas, delay: 0 };
      return;
    }
    yield { pixels: { ...canvas, data: canvas.data.slice() }, delay: patch.delay };
    if (before) canvas.data.set(before);
    else if (patch.dispose === 'clear') eachRow(canvas, patch, (target) => target.fill(0));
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
    const under = (target[i + 3]! * (255 - over)) / 255;
    for (let c = i; c < i + 3; c++)
      target[c] = under ? (source[c]! * over + target[c]! * under) / (over + under) : source[c]!;
    target[i + 3] = over + under;
  }
}
