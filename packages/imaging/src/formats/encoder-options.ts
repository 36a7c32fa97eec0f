import { checkOneOf, invalid } from '../errors/check.js';

/** How a format is written, beside its quality. Each option belongs to some formats only. */
export interface EncoderOptions {
  /** WebP and AVIF: keeps every pixel exactly, whatever the quality. Default false. */
  readonly lossless?: boolean | undefined;
  /** PNG: at most 256 colours, with transparency and no dithering. Default false. */
  readonly palette?: boolean | undefined;
  /** JPEG: can be shown coarsely before it has all come. Default false. */
  readonly progressive?: boolean | undefined;
  /** JPEG and AVIF: `'4:4:4'` keeps colour at full resolution. Default: that from quality 90, else `'4:2:0'`. */
  readonly chroma?: '4:2:0' | '4:4:4' | undefined;
  /** How much time goes into making the file small. Default `'balanced'`. */
  readonly effort?: 'fast' | 'balanced' | 'smallest' | undefined;
}

/** The name of one encoder option. */
export type EncoderOptionName = keyof EncoderOptions;

const FLAG = [true, false];

const CHOICES: Record<EncoderOptionName, readonly unknown[]> = {
  lossless: FLAG,
  palette: FLAG,
  progressive: FLAG,
  chroma: ['4:2:0', '4:4:4'],
  effort: ['fast', 'balanced', 'smallest'],
};

export const ENCODER_OPTIONS = Object.keys(CHOICES) as EncoderOptionName[];

/** The options that differ from their defaults, in a fixed order, or undefined if none does. */
export function checkEncoderOptions(
  format: string,
  known: readonly string[],
  given: EncoderOptions,
): EncoderOptions | undefined {
  let options: EncoderOptions | undefined;
  for (const name of ENCODER_OPTIONS) {
    const value = given[name];
    if (value === undefined) continue;
    checkOneOf('format', `an option of ${format}`, name, ['quality', ...known]);
    checkOneOf('format', name, value, CHOICES[name]);
    if (value && value !== 'balanced') options = { ...options, [name]: value };
  }
  if (options?.lossless && options.chroma === '4:2:0') throw invalid('format', 'chroma 4:4:4 with lossless');
  return options;
}
