import type { OpenedImage } from '@imageloader/imaging/open/open-image.js';
import { undecodable } from '@imageloader/imaging/render/decode.js';
import type { ResolvedOptions } from '../config/resolved-options.js';
import { fileTools } from '../render/load-file-tools.js';

/** A source's bytes, known to be a whole image within the limits. */
export interface SourceFile extends OpenedImage {
  /** As they came. */
  readonly original: Uint8Array;
}

/** Every source passes here before a decoder or a cache sees it. */
export async function examine(
  original: Uint8Array,
  { limits, decoders }: Pick<ResolvedOptions, 'limits' | 'decoders'>,
  label: string,
): Promise<SourceFile> {
  const { openImage } = await fileTools();
  try {
    return { original, ...(await openImage(original, limits, label, decoders)) };
  } catch (thrown) {
    throw undecodable(thrown, label);
  }
}
