import { messageOf } from '../errors/image-load-error.js';
import { type Blocks, findBlocks } from './blocks.js';
import { type Exif, noExif, readExif } from './exif-tags.js';
import { type Property, readXmp } from './xmp.js';

/** A file's metadata, with its EXIF and XMP parsed. */
export interface SourceMetadata extends Omit<Blocks, 'exif' | 'xmp'> {
  readonly exif: Exif;
  readonly xmp: readonly Property[];
}

/** A damaged block counts as absent, and `warn` hears of it. */
export async function sourceMetadata(
  bytes: Uint8Array,
  format: string,
  warn: (message: string) => void = () => {},
): Promise<SourceMetadata> {
  function attempt<T>(kind: string, read: (block: Uint8Array) => T, block: Uint8Array | undefined) {
    try {
      return block && read(block);
    } catch (thrown) {
      warn(`its ${kind} cannot be read (${messageOf(thrown).split('\n')[0]}), so it is left out`);
      return undefined;
    }
  }
  const blocks = await findBlocks(bytes, format);
  return {
    ...blocks,
    exif: attempt('EXIF', readExif, blocks.exif) ?? noExif(),
    xmp: blocks.xmp.slice(0, 2).flatMap((packet) => attempt('XMP', readXmp, packet) ?? []),
  };
}
