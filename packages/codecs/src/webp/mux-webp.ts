import type { FrameStream, Pixels, Rect } from '@imageloader/core/engine';
import { cropPixels, riffChunks, words } from '@imageloader/core/internal';
import { littleEndian } from '../raster/bytes.js';
import { ALPHA_FLAG, ANIMATION_FLAG, chunk, sides, webpFile } from './riff.js';

const REPLACE = 2;

/** Writes an animation frame by frame. Each stores only the rectangle that changed, and none is merged or dropped. */
export async function muxWebp(
  { frames, plays }: FrameStream,
  encodeStill: (pixels: Pixels) => Uint8Array | Promise<Uint8Array>,
): Promise<Uint8Array> {
  const chunks = [chunk('ANIM', [[0, 0, 0, 0], littleEndian(Math.min(plays, 0xffff), 2)])];
  let flags = ANIMATION_FLAG;
  let previous: Pixels | undefined;
  for await (const { pixels, delay } of frames) {
    const area = previous ? changedArea(previous, pixels) : { ...pixels, x: 0, y: 0 };
    const picture = [...riffChunks(await encodeStill(cropPixels(pixels, area)))]
      .filter(({ type }) => ['ALPH', 'VP8 ', 'VP8L'].includes(type))
      .map(({ type, body }) => {
        if (type !== 'VP8 ') flags |= ALPHA_FLAG;
        return chunk(type, [body.bytes]);
      });
    const place = [...littleEndian(area.x / 2, 3), ...littleEndian(area.y / 2, 3), ...sides(area)];
    const duration = littleEndian(Math.min(Math.round(delay), 0xffffff), 3);
    chunks.push(chunk('ANMF', [place, duration, [REPLACE], ...picture]));
    previous = pixels;
  }
  if (!previous) throw new Error('there is no frame to encode');
  return webpFile(previous, flags, chunks);
}

/** Starts at even coordinates, as WebP needs, and is never empty. */
function changedArea(before: Pixels, after: Pixels): Rect {
  const { width, height } = after;
  const old = words(before);
  const now = words(after);
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) {
      if (old[i] === now[i]) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  const x = Math.min(left, right) & ~1;
  const y = Math.min(top, bottom) & ~1;
  return { x, y, width: right + 1 - x, height: bottom + 1 - y };
}
