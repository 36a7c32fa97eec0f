import type { Size } from '../image/types.js';
import { MAX_WRAPPING, type NewBlocks } from './embed.js';
import { type Exif, LONG, noExif, numberTag, SHORT, TAG, textTag, writeExif } from './exif-tags.js';
import { fieldsOf } from './fields.js';
import type { KeptMetadata } from './image-metadata.js';
import { sourceMetadata } from './source-metadata.js';
import { DC, outlivesPixels, writeXmp } from './xmp.js';

/** What a result is to carry of its source's metadata. */
export interface Kept {
  /** The most that it adds to a file. */
  readonly bytes: number;
  blocksFor(result: Size): NewBlocks;
}

const CREDITS = [`${DC}creator`, `${DC}rights`];

/** Two credits of this many characters fit in the room that `readExif` leaves. */
const MAX_CREDIT = 800;

/** The result is upright, in sRGB and of its own size. Only tags that the source has are changed. */
function describe(exif: Exif, { width, height }: Size): Uint8Array | undefined {
  const { image, photo, gps } = exif;
  if (image.has(TAG.orientation)) image.set(TAG.orientation, numberTag(exif, SHORT, 1));
  if (photo.has(TAG.colorSpace)) photo.set(TAG.colorSpace, numberTag(exif, SHORT, 1));
  if (photo.has(TAG.width)) photo.set(TAG.width, numberTag(exif, LONG, width));
  if (photo.has(TAG.height)) photo.set(TAG.height, numberTag(exif, LONG, height));
  return image.size + photo.size + gps.size > 0 ? writeExif(exif) : undefined;
}

/** Undefined if the source has nothing to keep. */
export async function metadataToKeep(
  file: Uint8Array,
  format: string,
  what: KeptMetadata,
  warn: (message: string) => void,
): Promise<Kept | undefined> {
  const source = await sourceMetadata(file, format, warn);
  const fields = await fieldsOf(source);
  const exif = what === 'all' ? source.exif : noExif();
  // Wherever the source had them, since IPTC and a PNG's texts are not written.
  for (const name of ['artist', 'copyright'] as const) {
    const text = fields[name];
    if (text) exif.image.set(TAG[name], textTag(text.slice(0, MAX_CREDIT)));
  }
  const wanted = source.xmp.filter(({ name }) => what === 'all' || CREDITS.includes(name));
  const xmp = writeXmp(wanted.filter(outlivesPixels), warn);
  const bytes = (describe(exif, { width: 0, height: 0 })?.length ?? 0) + (xmp?.length ?? 0);
  if (bytes === 0) return undefined;
  return { bytes: bytes + MAX_WRAPPING, blocksFor: (result) => ({ exif: describe(exif, result), xmp }) };
}
