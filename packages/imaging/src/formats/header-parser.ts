import type { ImageHeader } from '../image/types.js';

/** A header as a parser fills it in, with the stored size. What it holds survives a parser's throw. */
export type PartialHeader = { -readonly [Key in keyof ImageHeader]: ImageHeader[Key] };

/**
 * Fills in `found`. Throws `CutShort` for a file that is cut short, and an `Error` for a damaged one.
 * With `sizeOnly` it may stop once it has the size.
 */
export type Parser = (bytes: Uint8Array, found: PartialHeader, sizeOnly: boolean) => void;

/** Thrown for a file that only looked like an image. The message says what it is: "a PDF document". */
export class NotAnImageError extends Error {}

/** The two kinds that `inspect` only names, and `openImage` goes on to read. */
export const [JPEG_XL, CAMERA_RAW] = ['a JPEG XL image', 'a camera raw file'];
