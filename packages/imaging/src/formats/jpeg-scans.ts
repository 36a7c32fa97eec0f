import { isFrameHeader, jpegSegments } from './jpeg.js';

const PROGRESSIVE = 0xc2;
const START_OF_SCAN = 0xda;
const END_OF_IMAGE = [0xff, 0xd9];

/**
 * The whole scans of a progressive JPEG that is still arriving, closed as a file of their own.
 * Null for any other file. `scans` is 0 while it is too early to tell.
 */
export function scansSoFar(received: Uint8Array): { scans: number; file(): Uint8Array } | null {
  if (received.length > 1 && (received[0] !== 0xff || received[1] !== 0xd8)) return null;
  let scans = 0;
  let length = 0;
  let inScan = false;
  try {
    for (const { type, body, end } of jpegSegments(received)) {
      if (isFrameHeader(type) && type !== PROGRESSIVE) return null;
      // A scan is known to be whole when the next segment has begun.
      if (inScan && type !== END_OF_IMAGE[1]) {
        scans++;
        length = end - body.length - 4;
      }
      inScan = type === START_OF_SCAN;
    }
  } catch {
    // The rest has not arrived.
  }
  const file = () => {
    const bytes = received.slice(0, length + 2);
    bytes.set(END_OF_IMAGE, length);
    return bytes;
  };
  return { scans, file };
}
