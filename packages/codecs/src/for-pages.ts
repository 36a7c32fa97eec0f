// What the canvas engine needs in a page. A bundler loads all that this names, so it names nothing else.
import type { DecodeOptions, Decoder, EncodedImage } from '@imageloader/core/engine';
import { loadCode } from './platform/load-code.js';

export { LOST_WORKER } from './page/lost-worker.js';
export { type PageCodecs, pageCodecs } from './page/page-codecs.js';
export { installedUrl } from './platform/vite-dev.js';
export { isPlain } from './registry/plain-options.js';

/** Rewrites an SVG file for an `<img>`, as wide as `geometry.scaled`. `decoders` read the pictures inside it. */
export async function svgForBrowser(
  image: EncodedImage,
  options: DecodeOptions,
  decoders: readonly Decoder[],
): Promise<string> {
  return (await loadCode(() => import('./svg/for-browser.js'))).svgForBrowser(image, options, decoders);
}
