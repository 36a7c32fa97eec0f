import { ImageLoadError } from '../errors/image-load-error.js';
import type { Rect, Size } from '../image/types.js';
import type { CropRect } from '../operations/crop.js';
import type { Rotation } from '../operations/rotate.js';
import type { OperationStep } from '../operations/step.js';
import { type Affine, chain, mapRect } from '../pixels/affine.js';
import type { Boundary } from '../pixels/warp.js';

/** The picture that crops, rotations and flips make of an upright source, at the source's scale. */
export interface EditedView extends Size {
  /** From a position in this picture to one in the source. */
  readonly map: Affine;
  /** One for each rotation that is not a quarter turn. */
  readonly boundaries: readonly Boundary[];
  /** The part of the source that is left before the first such rotation. */
  readonly region: Rect;
}

/** One edit: the size after it, and the way back from there to the picture before it. */
interface Move extends Size {
  readonly back: Affine;
  readonly background?: Rotation[1] | undefined;
}

function cropped(image: Size, rect: CropRect): Move {
  const span = (start: number, length: number, whole: number) => {
    const unit = rect.unit === '%' ? whole / 100 : 1;
    // The length is rounded by itself, so that a cropper's square stays a square.
    const from = Math.round(start * unit);
    const to = Math.min(from + Math.max(Math.round(length * unit), 1), whole);
    return [Math.max(from, 0), to - Math.max(from, 0)] as const;
  };
  const [x, width] = span(rect.x, rect.width, image.width);
  const [y, height] = span(rect.y, rect.height, image.height);
  if (width > 0 && height > 0) return { width, height, back: [1, 0, 0, 1, x, y] };
  throw new ImageLoadError(
    'INVALID_REQUEST',
    `crop(): expected a rectangle that overlaps the picture of ${image.width}×${image.height} pixels, got ${rect.width}×${rect.height} at ${rect.x},${rect.y} (${rect.unit})`,
  );
}

function rotated(image: Size, [degrees, background]: Rotation): Move {
  const isQuarter = degrees % 90 === 0;
  const exact = (value: number) => (isQuarter ? Math.round(value) : value);
  const cos = exact(Math.cos((degrees * Math.PI) / 180));
  const sin = exact(Math.sin((degrees * Math.PI) / 180));
  const width = Math.round(Math.abs(cos) * image.width + Math.abs(sin) * image.height);
  const height = Math.round(Math.abs(sin) * image.width + Math.abs(cos) * image.height);
  const back = chain(
    [1, 0, 0, 1, -width / 2, -height / 2],
    [cos, -sin, sin, cos, image.width / 2, image.height / 2],
  );
  return { width, height, back, background: isQuarter ? undefined : background };
}

function moveOf({ width, height }: Size, { name, value }: OperationStep): Move | undefined {
  if (name === 'crop') return cropped({ width, height }, value as CropRect);
  if (name === 'rotate') return rotated({ width, height }, value as Rotation);
  if (name !== 'flip') return undefined;
  return { width, height, back: value === 'horizontal' ? [-1, 0, 0, 1, width, 0] : [1, 0, 0, -1, 0, height] };
}

/** Follows the edits among `steps`. Throws `INVALID_REQUEST` for a crop that leaves nothing. */
export function editedView(source: Size, steps: readonly OperationStep[]): EditedView {
  const size = { width: source.width, height: source.height };
  let view: EditedView = {
    ...size,
    map: [1, 0, 0, 1, 0, 0],
    boundaries: [],
    region: { x: 0, y: 0, ...size },
  };
  for (const step of steps) {
    const move = moveOf(view, step);
    if (!move) continue;
    const { width, height, back, background } = move;
    const map = chain(back, view.map);
    const boundaries = view.boundaries.map((boundary) => ({ ...boundary, map: chain(back, boundary.map) }));
    if (background) boundaries.push({ width: view.width, height: view.height, map: back, background });
    const region = boundaries.length > 0 ? view.region : mapRect(map, { x: 0, y: 0, width, height });
    view = { width, height, map, boundaries, region };
  }
  return view;
}
