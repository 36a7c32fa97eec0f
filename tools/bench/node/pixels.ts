import type { Pixels } from '@imageloader/core';
import sharp from 'sharp';

export async function fullHd(photo: string): Promise<Pixels> {
  const data = await sharp(photo).autoOrient().resize(1920, 1080).ensureAlpha().raw().toBuffer();
  return { width: 1920, height: 1080, data: new Uint8ClampedArray(data) };
}

export function pngOf({
  width,
  height,
  data,
}: Omit<Pixels, 'data'> & { data: Uint8Array | Uint8ClampedArray }): Promise<Uint8Array> {
  return sharp(data, { raw: { width, height, channels: 4 } })
    .png({ compressionLevel: 1 })
    .toBuffer();
}

/** The largest mean difference, out of 255, among pairs of files. Sizes may differ by a pixel of rounding. */
export async function worstDifference(
  ours: readonly Uint8Array[],
  theirs: readonly Uint8Array[],
): Promise<number> {
  if (ours.length === 0 || ours.length !== theirs.length)
    throw new Error('the two sides made different numbers of pictures');
  let worst = 0;
  for (const [i, file] of ours.entries()) {
    const [a, b] = await Promise.all([sharp(file).metadata(), sharp(theirs[i]).metadata()]);
    if (a.format !== b.format || a.pages !== b.pages) return Infinity;
    if (Math.abs(a.width - b.width) > 1 || Math.abs(a.height - b.height) > 1) return Infinity;
    const read = (bytes: Uint8Array | undefined) =>
      sharp(bytes, { animated: true })
        .resize(a.width, a.height, { fit: 'fill' })
        .flatten({ background: '#808080' })
        .raw()
        .toBuffer();
    const [left, right] = await Promise.all([read(file), read(theirs[i])]);
    worst = Math.max(
      worst,
      left.reduce((sum, value, at) => sum + Math.abs(value - right[at]!), 0) / left.length,
    );
  }
  return worst;
}
