import { ImageLoadError } from '../errors/image-load-error.js';
import type { ImageFormat, OutputFormat, Size } from '../image/types.js';

const FORMATS: Readonly<Record<OutputFormat, { maxSide: number; quality: number; animates?: true }>> = {
  jpeg: { maxSide: 65_500, quality: 80 },
  png: { maxSide: 2 ** 31 - 1, quality: 100 },
  webp: { maxSide: 16_383, quality: 80, animates: true },
  avif: { maxSide: 16_384, quality: 50 },
  gif: { maxSide: 65_535, quality: 100, animates: true },
};

export const OUTPUT_FORMATS = Object.keys(FORMATS) as readonly OutputFormat[];

/** The quality used when a request gives none: 80 for JPEG and WebP, 50 for AVIF. */
export function defaultQuality(format: OutputFormat): number {
  return FORMATS[format].quality;
}

export function animates(format: OutputFormat): boolean {
  return FORMATS[format].animates === true;
}

const fits = (format: OutputFormat, { width, height }: Size) =>
  Math.max(width, height) <= FORMATS[format].maxSide;

export function checkFits(format: OutputFormat, size: Size, label: string): void {
  if (fits(format, size)) return;
  throw new ImageLoadError(
    'LIMIT_EXCEEDED',
    `${label} would be ${size.width}×${size.height}, but a side of ${format} is at most ${FORMATS[format].maxSide} pixels; use override() or format('png')`,
  );
}

interface Content extends Size {
  readonly animated: boolean;
  readonly hasAlpha: boolean;
  /** Whether the request makes partly transparent pixels, which GIF cannot hold. */
  readonly softEdges: boolean;
}

/** The formats that can hold a result, best first: the source's own, else PNG for alpha and JPEG otherwise. */
export function automaticFormats(source: ImageFormat, content: Content): OutputFormat[] {
  const holds = (format: OutputFormat) => {
    if (!fits(format, content)) return false;
    if (content.animated) return animates(format);
    return format === 'jpeg' ? !content.hasAlpha : format !== 'gif' || !content.softEdges;
  };
  const own = OUTPUT_FORMATS.filter((format) => format === source);
  const others: OutputFormat[] = content.animated ? ['webp', 'gif'] : ['jpeg', 'png'];
  return [...new Set([...own, ...others])].filter(holds);
}
