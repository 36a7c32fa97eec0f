import { exifOrientation } from './exif.js';
import type { Parser } from './header-parser.js';
import { Reader } from './reader.js';
import { riffChunks } from './riff-chunks.js';

export { riffChunks };

export const parseWebp: Parser = (bytes, found) => {
  const file = new Reader(bytes, true);
  const first = file.text(12, 4);
  if (first === 'VP8X') {
    found.width = file.uint(24, 3) + 1;
    found.height = file.uint(27, 3) + 1;
    found.hasAlpha = (file.u8(20) & 0x12) > 0;
  } else if (first === 'VP8L') {
    const bits = file.u32(21);
    found.width = (bits & 0x3fff) + 1;
    found.height = ((bits >> 14) & 0x3fff) + 1;
    found.hasAlpha = (bits & (1 << 28)) > 0;
  } else {
    found.width = file.u16(26) & 0x3fff;
    found.height = file.u16(28) & 0x3fff;
  }
  const length = file.u32(4) + 8;
  file.need(length);
  found.bare = length === file.length;
  found.frames = 0;
  let exif: Reader | undefined;
  for (const { type, body } of riffChunks(bytes)) {
    if (type === 'ANMF') found.frames++;
    else if (type === 'VP8 ' || type === 'VP8L') found.frames ||= 1;
    else if (type === 'ANIM') found.plays = body.u16(4);
    else if (type === 'EXIF') exif ??= body.part(body.text(0, 4) === 'Exif' ? 6 : 0);
    if (type === 'ALPH' || (type === 'VP8L' && body.u8(4) & 0x10)) found.hasAlpha = true;
    if (!/VP8|ALPH|ANIM|ANMF/.test(type)) found.bare = false;
  }
  if (exif) found.orientation = exifOrientation(exif);
  if (!found.frames) throw new Error('it holds no picture');
};
