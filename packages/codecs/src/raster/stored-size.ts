import type { ImageHeader, Size } from '@imageloader/core/engine';

/** The size before the picture is turned upright. */
export function storedSize({ width, height, orientation }: ImageHeader): Size {
  return orientation > 4 ? { width: height, height: width } : { width, height };
}
