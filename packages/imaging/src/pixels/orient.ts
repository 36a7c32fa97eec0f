import type { Geometry, Orientation, Pixels } from '../image/types.js';
import { blankPixels, words } from './buffer.js';

/** An upright position becomes a stored one by mirroring it, then swapping x and y. */
function moves(orientation: Orientation) {
  return {
    mirrorX: [2, 3, 6, 7].includes(orientation),
    mirrorY: [3, 4, 7, 8].includes(orientation),
    swap: orientation >= 5,
  };
}

/** Turns stored pixels upright. Returns `pixels` itself for orientation 1. */
export function orientPixels(pixels: Pixels, orientation: Orientation): Pixels {
  if (orientation === 1) return pixels;
  const { mirrorX, mirrorY, swap } = moves(orientation);
  const result = blankPixels(swap ? { width: pixels.height, height: pixels.width } : pixels);
  const { width, height } = result;
  const source = words(pixels);
  const out = words(result);
  const strideX = swap ? pixels.width : 1;
  const strideY = swap ? 1 : pixels.width;
  const step = mirrorX ? -strideX : strideX;
  for (let y = 0, to = 0; y < height; y++) {
    let from = (mirrorY ? height - 1 - y : y) * strideY + (mirrorX ? (width - 1) * strideX : 0);
    for (let x = 0; x < width; x++, from += step) out[to++] = source[from]!;
  }
  return result;
}

/** The same geometry for pixels that are not yet upright, so that they can be shrunk before they are turned. */
export function storedGeometry({ scaled, crop }: Geometry, orientation: Orientation): Geometry {
  const { mirrorX, mirrorY, swap } = moves(orientation);
  const x = mirrorX ? scaled.width - crop.x - crop.width : crop.x;
  const y = mirrorY ? scaled.height - crop.y - crop.height : crop.y;
  if (!swap) return { scaled, crop: { ...crop, x, y } };
  return {
    scaled: { width: scaled.height, height: scaled.width },
    crop: { x: y, y: x, width: crop.height, height: crop.width },
  };
}
