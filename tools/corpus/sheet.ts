import sharp from 'sharp';
import type { Picture } from './grid.js';

const [SIDE, GAP] = [320, 8];

/** Writes a PNG with a row for each list of pictures, each over white. A missing one leaves a hole. */
export async function writeSheet(rows: readonly (Picture | undefined)[][], file: string): Promise<void> {
  const tiles = [];
  let top = GAP;
  for (const row of rows) {
    let tallest = 0;
    for (const [column, picture] of row.entries()) {
      if (!picture) continue;
      const { width, height, data } = picture;
      const tile = await sharp(Uint8Array.from(data), { raw: { width, height, channels: 4 } })
        .flatten({ background: 'white' })
        .resize(SIDE, SIDE, { fit: 'inside', withoutEnlargement: true })
        .png()
        .toBuffer({ resolveWithObject: true });
      tiles.push({ input: tile.data, left: GAP + column * (SIDE + GAP), top });
      tallest = Math.max(tallest, tile.info.height);
    }
    top += tallest + GAP;
  }
  const width = GAP + rows[0]!.length * (SIDE + GAP);
  await sharp({ create: { width, height: top, channels: 3, background: '#889' } })
    .composite(tiles)
    .png()
    .toFile(file);
}
