import { readFileSync } from 'node:fs';
import { exifPreview } from '../../../packages/imaging/src/formats/exif-preview.js';
import type { Row } from '../row.js';
import { agreement } from './agreement.js';
import { startGrid } from './grid.js';
import { slowLink } from './slow-link.js';
import { firstVisit } from './trial.js';

/** A preview has fewer pixels than its tile, and the camera's own colours. */
const MAX_DIFFERENCE = 20;

/** The grid at 10 Mbit/s with `thumbnail('embedded')`. The plain page takes minutes and waits only for the line, so it runs once. */
export async function previewRows(all: string[], rounds: number): Promise<Row[]> {
  const photos = all.filter((path) => exifPreview(readFileSync(path)));
  if (photos.length === 0) return [];
  const site = await startGrid(photos, slowLink(10));
  try {
    const ours = [];
    for (let round = 0; round < rounds; round++) ours.push(await firstVisit(site.url('/previews.html')));
    const plain = await firstVisit(site.url('/plain.html'));
    return [
      {
        work: "35 tiles at 10 Mbit/s with `thumbnail('embedded')`",
        against: 'plain <img>',
        unit: 'ms',
        ours: ours.map(({ ms }) => ms),
        peer: [plain.ms],
        notes: [
          `until a screenshot has a picture in every tile, from the ${photos.length} photos that hold a preview`,
          agreement(
            ours.map(({ screen }) => screen),
            plain.screen,
            MAX_DIFFERENCE,
          ),
        ],
      },
    ];
  } finally {
    await site.close();
  }
}
