import type { Pixels } from '@imageloader/core/engine';

/** The colour and alpha of the last pixel, of pixels that are as the file stores them. */
export const lastColor = ({ data }: Pixels) => data.subarray(-4);

/** Skia does not report a JPEG whose data stops early. It leaves the rest mid-grey, which few pictures end in. */
export function endsInGrey(pixels: Pixels): boolean {
  return lastColor(pixels).every((value, channel) => channel === 3 || Math.abs(value - 128) < 2);
}
