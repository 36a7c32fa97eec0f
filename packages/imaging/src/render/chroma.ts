import type { EncodeOptions } from './codec.js';

/** From here on, halving the colour's resolution would be the largest loss left, as on red text. */
const FULL_CHROMA_FROM = 90;

/** The chroma to write: the request's, or else the default for its quality. */
export function chromaOf({ chroma, quality, lossless }: EncodeOptions): '4:2:0' | '4:4:4' {
  return chroma ?? (lossless || quality >= FULL_CHROMA_FROM ? '4:4:4' : '4:2:0');
}
