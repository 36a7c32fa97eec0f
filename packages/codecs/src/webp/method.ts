import type { EncodeOptions } from '@imageloader/core/engine';

/** libwebp's effort, from 0 to 6. At 5, a lossy file is about 2% lighter than at its default of 4, in about the same time. */
export const webpMethodOf = ({ effort = 'balanced', adaptive, animated, lossless }: EncodeOptions) =>
  ({ fast: 1, balanced: (adaptive || animated) && !lossless ? 5 : 4, smallest: 6 })[effort];
