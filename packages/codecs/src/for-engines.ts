// What this repository's engines need beside their own libraries, in Node and in a page.
import type { EncodedImage, FrameStream, Geometry, Pixels } from '@imageloader/core/engine';
import { loadCode } from './platform/load-code.js';

export { isStill } from './animation/is-still.js';
export { readColor } from './color/read-color.js';
export { installedUrl } from './platform/vite-dev.js';

/** Rewrites an SVG file as text that any renderer draws with the geometry applied, one unit a pixel. */
export async function sizedSvg(image: EncodedImage, geometry: Geometry): Promise<string> {
  return (await loadCode(() => import('./svg/sized-svg.js'))).sizedSvg(image, geometry);
}

/** Writes an animated WebP, a frame at a time, with an engine's own encoder of still ones. */
export async function animatedWebp(
  image: FrameStream,
  encodeStill: (pixels: Pixels) => Promise<Uint8Array>,
): Promise<Uint8Array> {
  return (await loadCode(() => import('./webp/mux-webp.js'))).muxWebp(image, encodeStill);
}
