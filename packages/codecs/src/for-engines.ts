// What this repository's engines need beside their own libraries, in Node and in a page.
import type {
  DecodeOptions,
  Decoder,
  EncodedImage,
  EncodeOptions,
  FrameStream,
} from '@imageloader/core/engine';
import { loadCode } from './platform/load-code.js';
import type { EncodeFrame } from './webp/mux-webp.js';

export { isStill } from './animation/is-still.js';
export { readColor } from './color/read-color.js';
export { LOST_WORKER } from './page/lost-worker.js';
export { type PageCodecs, pageCodecs } from './page/page-codecs.js';
export { installedUrl } from './platform/vite-dev.js';
export { isPlain } from './registry/plain-options.js';
export { lighterWebp } from './webp/adaptive.js';
export { webpMethodOf } from './webp/method.js';

/** Rewrites an SVG file for an `<img>`, as wide as `geometry.scaled`. `decoders` read the pictures inside it. */
export async function svgForBrowser(
  image: EncodedImage,
  options: DecodeOptions,
  decoders: readonly Decoder[],
): Promise<string> {
  return (await loadCode(() => import('./svg/for-browser.js'))).svgForBrowser(image, options, decoders);
}

/** Writes an animated WebP, a frame at a time, with an engine's own encoder of still ones. */
export async function animatedWebp(
  image: FrameStream,
  options: EncodeOptions,
  encodeStill: EncodeFrame,
): Promise<Uint8Array> {
  return (await loadCode(() => import('./webp/mux-webp.js'))).muxWebp(image, options, encodeStill);
}
