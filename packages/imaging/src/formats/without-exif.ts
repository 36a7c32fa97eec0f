import { joinBytes } from '../image/join-bytes.js';
import type { EncodedImage } from '../image/types.js';
import { jpegSegments } from './jpeg.js';
import { pngChunks } from './png-chunks.js';
import { riffChunks } from './riff-chunks.js';

/** Where the name of each EXIF block of a JPEG or a WebP starts. */
function* exifNames({ bytes, header }: EncodedImage): Generator<number> {
  if (header.format === 'webp') {
    for (const { type, body } of riffChunks(bytes))
      if (type === 'EXIF') yield body.bytes.byteOffset - bytes.byteOffset - 8;
  }
  if (header.format !== 'jpeg') return;
  for (const { type, body, end } of jpegSegments(bytes)) {
    if (type === 0xda) return;
    if (type === 0xe1 && body.text(0, 4) === 'Exif') yield end - body.length;
  }
}

/**
 * The file with its EXIF hidden, for a decoder that would turn the picture by its own reading of that. The header
 * is the one authority on orientation. The bytes are changed in place only if the caller says that it owns them.
 */
export function withoutExif(image: EncodedImage, owned = false): Uint8Array {
  const { bytes, header } = image;
  if (header.format === 'png') {
    const kept: Uint8Array[] = [];
    let from = 0;
    for (const { type, body, end } of pngChunks(bytes)) {
      if (type !== 'eXIf') continue;
      kept.push(bytes.subarray(from, end - body.length - 12));
      from = end;
    }
    return from ? joinBytes([...kept, bytes.subarray(from)]) : bytes;
  }
  const names = [...exifNames(image)];
  const hidden = owned || !names.length ? bytes : new Uint8Array(bytes);
  for (const at of names) hidden[at] = 0x20;
  return hidden;
}
