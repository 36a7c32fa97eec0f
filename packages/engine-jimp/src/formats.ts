import type { EncodedImage, OutputFormat } from '@imageloader/core/engine';

// Apart from the codec itself, because the main thread asks too and must not import jimp.

export const jimpReads = ({ header }: EncodedImage) => header.format === 'png' && header.frames === 1;

export const jimpWrites = (format: OutputFormat, animated: boolean) => format === 'png' && !animated;
