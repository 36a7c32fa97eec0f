import { checkOneOf } from '../errors/check.js';
import { ImageLoadError } from '../errors/image-load-error.js';
import type { ImageFormat, OutputFormat, Size } from '../image/types.js';
import type { EncoderOptionName } from './encoder-options.js';

/** A format that can be written. */
export interface FormatDefinition {
  /** What `format()` and the endpoint call it: lower-case letters and digits. */
  readonly name: string;
  /** The endings of the paths that `into()` writes in this format, such as `'qoi'`. */
  readonly extensions: readonly string[];
  /** The endpoint's `Content-Type`, such as `'image/qoi'`. */
  readonly mediaType: string;
  /** Whether it holds an animation. Default false: the encoder gets the first frame. */
  readonly animates?: boolean | undefined;
  /** Whether it holds transparency. If not, frames are flattened onto the `background()`. Default true. */
  readonly hasAlpha?: boolean | undefined;
  /** The quality of a request that gives none. Default 80. */
  readonly quality?: number | undefined;
  /** The longest side that it holds, in pixels. Default: any. */
  readonly maxSide?: number | undefined;
  /** The options that `format()` takes for it, beside `quality`. Its encoder gets them. Default none. */
  readonly options?: readonly EncoderOptionName[] | undefined;
}

/** Output formats by name. */
export type Formats = ReadonlyMap<string, FormatDefinition>;

const builtIn = (name: OutputFormat, rest: Partial<FormatDefinition>): [string, FormatDefinition] => [
  name,
  { name, extensions: [name], mediaType: `image/${name}`, ...rest },
];

/** Every loader's registry starts from these. */
export const BUILT_IN_FORMATS: Formats = new Map([
  builtIn('jpeg', {
    extensions: ['jpg', 'jpeg', 'jfif'],
    maxSide: 65_500,
    hasAlpha: false,
    options: ['progressive', 'chroma', 'effort'],
  }),
  builtIn('png', { maxSide: 2 ** 31 - 1, quality: 100, options: ['palette', 'effort'] }),
  builtIn('webp', { maxSide: 16_383, animates: true, options: ['lossless', 'effort'] }),
  builtIn('avif', { maxSide: 16_384, quality: 50, options: ['lossless', 'chroma', 'effort'] }),
  builtIn('gif', { maxSide: 65_535, quality: 100, animates: true, options: ['effort'] }),
]);

export const qualityOf = (format: FormatDefinition | undefined) => format?.quality ?? 80;

/** The quality used when a request gives none: 80 for JPEG and WebP, 50 for AVIF. */
export function defaultQuality(format: OutputFormat): number {
  return qualityOf(BUILT_IN_FORMATS.get(format));
}

export function formatNamed(formats: Formats, name: string): FormatDefinition {
  return formats.get(checkOneOf('format', 'a format', name, [...formats.keys()]))!;
}

const fits = ({ maxSide = Infinity }: FormatDefinition, { width, height }: Size) =>
  Math.max(width, height) <= maxSide;

export function checkFits(format: FormatDefinition, size: Size, label: string): void {
  if (fits(format, size)) return;
  throw new ImageLoadError(
    'LIMIT_EXCEEDED',
    `${label} would be ${size.width}×${size.height}, but a side of ${format.name} is at most ${format.maxSide} pixels; use override() or format('png')`,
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
    const definition = BUILT_IN_FORMATS.get(format);
    if (!definition || !fits(definition, content)) return false;
    if (content.animated) return definition.animates;
    return format === 'jpeg' ? !content.hasAlpha : format !== 'gif' || !content.softEdges;
  };
  const others: OutputFormat[] = content.animated ? ['webp', 'gif'] : ['jpeg', 'png'];
  return [...new Set([source as OutputFormat, ...others])].filter(holds);
}
