import sharp from 'sharp';
import type { Picture } from './grid.js';

const [MAX_SIDE, GAP] = [320, 8];

/** Writes a PNG with a row for each list of pictures, each over white. A missing one leaves a hole. */
export async function writeSheet(rows: readonly (Picture | undefined)[][], file: string): Promise<void> {
  const side = Math.min(MAX_SIDE, Math.max(...rows.flat().map((picture) => picture?.width ?? 0)));
  const tiles = [];
  let top = GAP;
  for (const row of rows) {
    let tallest = 0;
    for (const [column, picture] of row.entries()) {
      if (!picture) continue;
      const { width, height, data } = picture;
      const tile = await sharp(Uint8Array.from(data), { raw: { width, height, channels: 4 } })
        .flatten({ background: 'white' })
        .resize(side, MAX_SIDE, { fit: 'inside', withoutEnlargement: true })
        .png()
        .toBuffer({ resolveWithObject: true });
      tiles.push({ input: tile.data, left: GAP + column * (side + GAP), top });
      tallest = Math.max(tallest, tile.info.height);
    }
    top += tallest + GAP;
  }
  const width = GAP + rows[0]!.length * (side + GAP);
  await sharp({ create: { width, height: top, channels: 3, background: '#889' } })
    .composite(tiles)
    .png()
    .toFile(file);
}
