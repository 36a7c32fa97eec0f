import type { Size } from '@imageloader/core/engine';

/**
 * Gives every pixel its own Y, Cb and Cr. The file stores groups of luma samples that share one pair of
 * chroma samples. `read` supplies that many stored bytes.
 */
export async function spreadChroma(
  { width, height }: Size,
  [across = 2, down = 2]: number[],
  read: (length: number) => Promise<Uint8Array>,
): Promise<Uint8Array> {
  if (![across, down].every((side) => [1, 2, 4].includes(side)))
    throw new Error('its chroma subsampling is invalid');
  const groupSize = across * down + 2;
  const groupsInRow = Math.ceil(width / across);
  const stored = await read(groupsInRow * Math.ceil(height / down) * groupSize);
  const spread = new Uint8Array(width * height * 3);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const group = (Math.floor(y / down) * groupsInRow + Math.floor(x / across)) * groupSize;
      spread[to++] = stored[group + (y % down) * across + (x % across)]!;
      spread[to++] = stored[group + groupSize - 2]!;
      spread[to++] = stored[group + groupSize - 1]!;
    }
  }
  return spread;
}
