import type { Orientation, Pixels } from '@imageloader/core/engine';

/** The colours at both ends of the row that was stored last, in pixels that were turned by `orientation`. */
export function lastRowEnds({ width, height, data }: Pixels, orientation: Orientation): number[] {
  const [topLeft, topRight, bottomLeft, bottomRight] = [0, width - 1, width * (height - 1), width * height - 1];
  const sides = orientation > 4 ? [[topRight, bottomRight], [topLeft, bottomLeft]] : [[bottomLeft, bottomRight], [topLeft, topRight]];
  const side = sides[Number([3, 4, 6, 7].includes(orientation))]!;
  return side.flatMap((corner) => [...data.subarray(corner * 4, corner * 4 + 3)]);
}

/** Skia does not report a JPEG whose data stops early. It leaves the rest mid-grey, which few pictures end in. */
export function endsInGrey(pixels: Pixels, orientation: Orientation): boolean {
  return lastRowEnds(pixels, orientation).every((value) => Math.abs(value - 128) < 2);
}
