import { jpegSegments } from '../formats/jpeg.js';
import { riffChunks } from '../formats/webp.js';
import { pngChunk } from '../formats/write-png.js';
import { joinBytes, lengthOf } from '../image/join-bytes.js';
import type { Size } from '../image/types.js';
import { EXIF_PREFIX, utf8, XMP_KEYWORD, XMP_SEGMENT } from './text.js';

/** The blocks to put into a file. */
export interface NewBlocks {
  readonly exif: Uint8Array | undefined;
  readonly xmp: Uint8Array | undefined;
}

type Embed = (file: Uint8Array, blocks: NewBlocks, size: Size) => Uint8Array;

/** The most that any of the containers adds around both blocks, in bytes. */
export const MAX_WRAPPING = 48;

const inserted = (file: Uint8Array, at: number, parts: readonly (Uint8Array | undefined)[]) =>
  joinBytes([file.subarray(0, at), ...parts.map((part) => part ?? []), file.subarray(at)]);

const intoJpeg: Embed = (file, { exif, xmp }) => {
  const segment = (name: string, body: Uint8Array) => {
    const length = 2 + name.length + body.length;
    return joinBytes([[0xff, 0xe1, length >> 8, length], utf8(name), body]);
  };
  // JFIF's segment must stay the first.
  const [first] = jpegSegments(file);
  return inserted(file, first!.type === 0xe0 ? first!.end : 2, [
    exif && segment(EXIF_PREFIX, exif),
    xmp && segment(XMP_SEGMENT, xmp),
  ]);
};

const AFTER_PNG_HEADER = 33;

const intoPng: Embed = (file, { exif, xmp }) =>
  inserted(file, AFTER_PNG_HEADER, [
    exif && pngChunk('eXIf', [], exif),
    xmp && pngChunk('iTXt', [], joinBytes([utf8(`${XMP_KEYWORD}\0\0\0\0\0`), xmp])),
  ]);

const WEBP_FLAGS = { alpha: 0x10, exif: 0x08, xmp: 0x04 };

const littleEndian = (value: number, length: number) => Array.from({ length }, (_, i) => value >>> (8 * i));

function riffChunk(type: string, parts: readonly ArrayLike<number>[]): Uint8Array {
  const size = lengthOf(parts);
  return joinBytes([utf8(type), littleEndian(size, 4), ...parts, size & 1 ? [0] : []]);
}

/** Only the extended form holds metadata, so a simple file gains that form's header. */
const intoWebp: Embed = (file, { exif, xmp }, { width, height }) => {
  const [first] = riffChunks(file);
  const { type, body, end } = first!;
  const extended = type === 'VP8X';
  const own = extended ? body.u8(0) : type === 'VP8L' ? body.u8(4) & WEBP_FLAGS.alpha : 0;
  const flags = own | (exif ? WEBP_FLAGS.exif : 0) | (xmp ? WEBP_FLAGS.xmp : 0);
  return riffChunk('RIFF', [
    utf8('WEBP'),
    riffChunk('VP8X', [[flags, 0, 0, 0], littleEndian(width - 1, 3), littleEndian(height - 1, 3)]),
    file.subarray(extended ? end : 12),
    exif ? riffChunk('EXIF', [exif]) : [],
    xmp ? riffChunk('XMP ', [xmp]) : [],
  ]);
};

/** For each format that can carry metadata, what puts it into a file that has none. */
export const EMBEDDERS: ReadonlyMap<string, Embed> = new Map([
  ['jpeg', intoJpeg],
  ['png', intoPng],
  ['webp', intoWebp],
]);
