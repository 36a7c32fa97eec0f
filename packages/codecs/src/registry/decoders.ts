import type { Decoder } from '@imageloader/core/engine';
import { lazy, rasterDecoders } from './raster-decoders.js';

/**
 * Decoders for JPEG, PNG, GIF, WebP, AVIF, HEIC, JPEG XL, BMP, ICO, TIFF and SVG. Each loads its code when its first
 * file arrives, and runs on the calling thread. HEIC needs the package `libheif-js`.
 */
export const decoders: readonly Decoder[] = [
  ...rasterDecoders,
  lazy('svg', async () => {
    const { decode } = await import('../svg/decode-svg.js');
    return { decode: (image, options) => decode(image, options, decoders) };
  }),
];
