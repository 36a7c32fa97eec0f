import type { ImageHeader, Size } from '../image/types.js';
import { NotAnImageError, type PartialHeader } from './header-parser.js';
import { inspectWith, sizeWith } from './inspect-with.js';
import { CutShort, Reader } from './reader.js';
import { CUT_SIGNATURE, OTHER_KINDS, READABLE, SIGNATURE_LENGTH } from './signatures.js';

function parse(bytes: Uint8Array, found: PartialHeader, sizeOnly = false): void {
  const start = new Reader(bytes).text(0, SIGNATURE_LENGTH);
  const [, format, parser] = READABLE.find(([signature]) => signature.test(start)) ?? [];
  if (!parser && CUT_SIGNATURE.test(start)) throw new CutShort();
  if (!parser) throw new NotAnImageError(OTHER_KINDS.find(([signature]) => signature.test(start))?.[1]);
  found.format = format!;
  parser(bytes, found, sizeOnly);
}

/**
 * Reads what a file says about itself, and checks that all of it is there. The format comes from the bytes.
 * Throws `CORRUPT_IMAGE` or `UNSUPPORTED_FORMAT`, with a message that starts with `label` (default "the file").
 */
export function inspect(bytes: Uint8Array, label = 'the file'): ImageHeader {
  return inspectWith(parse, bytes, label);
}

/** The stored size, if the first bytes of a file already tell it. Never throws. */
export const declaredSize = (prefix: Uint8Array): Size | undefined => sizeWith(parse, prefix);
