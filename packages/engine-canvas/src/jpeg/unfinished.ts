import type { Orientation, Pixels } from '@imageloader/core/engine';

/** The colour of the pixel that was stored last, in pixels that were turned by `orientation`. */
export function lastColor({ width, height, data }: Pixels, orientation: Orientation): Uint8ClampedArray {
  const corners = [width * height - 1, width * (height - 1), 0, width - 1];
  const at = corners[(orientation - 1) % 4]! * 4;
  return data.subarray(at, at + 3);
}

/** Skia does not report a JPEG whose data stops early. It leaves the rest mid-grey, which few pictures end in. */
export function endsInGrey(pixels: Pixels, orientation: Orientation): boolean {
  return lastColor(pixels, orientation).every((value) => Math.abs(value - 128) < 2);
}
