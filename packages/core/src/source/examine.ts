import { hasCode } from '@imageloader/imaging/errors/image-load-error.js';
import { checkByteLimit, checkPixelLimits } from '@imageloader/imaging/image/limits.js';
import type { EncodedImage, ImageHeader } from '@imageloader/imaging/image/types.js';
import type { Decoder } from '@imageloader/imaging/render/codec.js';
import { undecodable } from '@imageloader/imaging/render/decode.js';
import type { ResolvedOptions } from '../config/resolved-options.js';
import { fileTools } from '../render/load-file-tools.js';

/** A source's bytes, known to be a whole image within the limits. */
export interface SourceFile {
  /** As they came. */
  readonly original: Uint8Array;
  /** With any gzip wrapping removed. */
  readonly image: EncodedImage;
}

async function headerOf(
  bytes: Uint8Array,
  decoders: readonly Decoder[],
  label: string,
): Promise<ImageHeader> {
  const { inspect } = await fileTools();
  try {
    return inspect(bytes, label);
  } catch (thrown) {
    if (!hasCode(thrown, 'UNSUPPORTED_FORMAT')) throw thrown;
    for (const decoder of decoders) {
      const header = decoder.inspect?.(bytes);
      if (header) return header;
    }
    throw thrown;
  }
}

/** Every source passes here before a decoder or a cache sees it. */
export async function examine(
  original: Uint8Array,
  { limits, decoders }: Pick<ResolvedOptions, 'limits' | 'decoders'>,
  label: string,
): Promise<SourceFile> {
  const { declaredSize, unwrap } = await fileTools();
  try {
    checkByteLimit(original.length, limits, label);
    // First, so that a tiny file that declares a huge image is named for that, not for being short.
    const size = declaredSize(original);
    if (size) checkPixelLimits(size, limits, label);
    const bytes = await unwrap(original, limits, label);
    const header = await headerOf(bytes, decoders, label);
    // A vector image is drawn at the output's size, whatever size it declares.
    // Frames count only for a load that wants them all, so its plan checks those.
    if (header.format !== 'svg') checkPixelLimits({ ...header, frames: 1 }, limits, label);
    return { original, image: { bytes, header } };
  } catch (thrown) {
    throw undecodable(thrown, label);
  }
}
