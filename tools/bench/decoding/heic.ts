import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ImageLoader } from '@imageloader/core';
import sharp from 'sharp';
import { startSide } from '../node/side-process.js';
import type { Row } from '../row.js';
import { agreement, cpuNote, duel, ENGINES, times } from './duel.js';

const inCorpus = (name: string) =>
  fileURLToPath(new URL(`../../../../shared/corpus/heic/${name}.heic`, import.meta.url));

const JOBS = [
  { name: 'IMG_2682', side: 400, what: '400 px' },
  { name: 'arrow', side: 64, what: '64 px, where its thumbnail agrees with it' },
  { name: 'IMG_2682', side: 256, what: '256 px, where its thumbnail does not' },
];

/** At full size the loader has libheif decode the picture whole, and converts its colours. */
async function wholeThenShrunk(file: string, side: number): Promise<Uint8Array> {
  const loader = ImageLoader.create({ engine: 'sharp', cacheSizeInM: 0 });
  const { width, height, data } = await loader.with().file(file).asBitmap();
  await loader.dispose();
  return sharp(data, { raw: { width, height, channels: 4 } })
    .resize(side, side, { fit: 'inside' })
    .png()
    .toBuffer();
}

export async function heicRows(rounds: number): Promise<Row[]> {
  if (!JOBS.every(({ name }) => existsSync(inCorpus(name)))) {
    console.error("The HEIC rows need the corpus' phone photos, and are left out.");
    return [];
  }
  const setting = { photos: [], peers: '' };
  const rows: Row[] = [];
  const peerSide = await startSide('decoding libheif', setting);
  for (const { name, side, what } of JOBS) {
    const file = inCorpus(name);
    const expected = await wholeThenShrunk(file, side);
    for (const engine of ENGINES) {
      const work = `A 12 MP HEIC to ${what}, on ${engine}`;
      const ourSide = await startSide('decoding fit', setting);
      const [ours = [], peer = []] = await duel([ourSide, peerSide], { engine, files: [file], side }, rounds);
      await ourSide.stop();
      const difference = await agreement(work, ours[0]!, [expected], 2);
      const notes = [`within ${difference.toFixed(2)} of the whole picture, shrunk`, cpuNote(ours, peer)];
      rows.push({
        work,
        against: 'libheif-js decoding it whole',
        unit: 'ms',
        ours: times(ours),
        peer: times(peer),
        notes,
      });
    }
  }
  await peerSide.stop();
  return rows;
}
