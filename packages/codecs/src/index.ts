import type { EncodedImage, Geometry } from '@imageloader/core/engine';
import type { ColorReading } from './color/read-color.js';

export { decoders } from './decoders.js';
export { encoders } from './encoders.js';
export type { ColorReading };

/** Finds how a file's colours are to be read, for an engine whose library leaves them as they are stored. */
export async function readColor(image: EncodedImage): Promise<ColorReading> {
  return (await import('./color/read-color.js')).readColor(image);
}

/** Rewrites an SVG file as text that any renderer draws with the geometry applied, one unit a pixel. */
export async function sizedSvg(image: EncodedImage, geometry: Geometry): Promise<string> {
  return (await import('./svg/sized-svg.js')).sizedSvg(image, geometry);
}
