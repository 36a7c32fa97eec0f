import { isFrameHeader, jpegSegments } from './jpeg.js';

type Repair = [start: number, end: number, value: number];

/** A scanner may not know the height until the first scan is over, and gives it in a segment there. */
function* lateHeight(bytes: Uint8Array, at: number): Generator<Repair> {
  for (const { type, body } of jpegSegments(bytes)) {
    if (type !== 0xdc) continue;
    for (const i of [0, 1]) yield [at + i, at + i + 1, body.u8(i)];
    return;
  }
}

/** Stray bytes between segments, an unknown JFIF version, no height, and a scan header with the wrong range. */
function* repairsFor(bytes: Uint8Array): Generator<Repair> {
  let previousEnd = 2;
  let sequential = false;
  for (const { type, body, end } of jpegSegments(bytes)) {
    const start = end - body.length;
    // Any number of 0xff may come before a marker.
    yield [previousEnd, start - 4, 0xff];
    previousEnd = end;
    if (type === 0xe0 && body.text(0, 5) === 'JFIF\0' && body.length > 5) yield [start + 5, start + 6, 1];
    if (type === 0xc0 || type === 0xc1) sequential = true;
    if (isFrameHeader(type) && !body.u16(1)) yield* lateHeight(bytes, start + 1);
    if (type !== 0xda) continue;
    if (sequential && body.length > 3) {
      for (const [i, value] of [0, 63, 0].entries()) yield [end - 3 + i, end - 2 + i, value];
    }
    return;
  }
}

/**
 * Mends, in a copy, the harmless defects that phones write before a JPEG's picture data. libjpeg reports only
 * its first warning, so any of them would hide the one that says that the data stops early.
 */
export function withoutDefects(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0xff || bytes[1] !== 0xd8 || bytes[2] !== 0xff) return bytes;
  let mended = bytes;
  try {
    for (const [start, end, value] of repairsFor(bytes)) {
      if (bytes.subarray(start, end).every((byte) => byte === value)) continue;
      if (mended === bytes) mended = new Uint8Array(bytes);
      mended.fill(value, start, end);
    }
  } catch {
    // It is cut short, which `inspect` reports.
  }
  return mended;
}
