import { JPEG } from './decompress.js';
import { CMYK, PALETTE, type Page, YCBCR } from './page.js';

const MAX_CHANNELS = 8;
export const FLOAT = 3;
const [COMPLEX, INK_SET] = [5, 332];

const MODELS: Record<number, string> = {
  4: 'a transparency mask',
  9: 'ICC Lab colours',
  10: 'ITU Lab colours',
  32844: 'LogL luminance',
  32845: 'LogLuv colours',
};

/** What a page has that cannot be read, to follow "a TIFF with". Compressions are named where they are undone. */
export function rareFeature(page: Page): string | undefined {
  const { tags, channels, bits, sampleFormat, photometric, predictor } = page;
  if (photometric in MODELS) return MODELS[photometric];
  if (channels > MAX_CHANNELS) return `${channels} channels`;
  const depths = tags.numbers(258).slice(0, channels);
  if (depths.some((depth) => depth !== bits)) return `channels of ${depths.join(', ')} bits`;
  if (sampleFormat >= COMPLEX) return 'complex samples';
  if (sampleFormat === FLOAT && bits !== 32) return `${bits}-bit floating-point samples`;
  if (page.compression === JPEG && bits !== 8) return `${bits}-bit JPEG compression`;
  if (photometric === PALETTE && bits > 8) return `a ${bits}-bit palette`;
  if (photometric === YCBCR && channels > 1 && bits !== 8) return `${bits}-bit YCbCr`;
  if (photometric === YCBCR && page.planar && tags.numbers(530).join() !== '1,1') return 'subsampled planes';
  if (photometric === CMYK && tags.numbers(INK_SET)[0] === 2) return 'inks other than CMYK';
  if (!bits || (bits > 16 && bits !== 32)) return `${bits}-bit samples`;
  if (predictor > 3 || (predictor === 2 && bits % 8)) return `predictor ${predictor} on ${bits}-bit samples`;
  return undefined;
}
