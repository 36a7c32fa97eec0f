import sharp from 'sharp';
import { startSide } from '../node/side-process.js';
import { installPeers } from '../peers.js';
import type { Row } from '../row.js';
import { agreement, cpuNote, duel, times } from './duel.js';

/** Plain jimp is warm, and is not charged for its import. */
export async function jimpStartRows(photos: readonly string[], rounds: number): Promise<Row[]> {
  const setting = { photos, peers: await installPeers() };
  const sides = [
    await startSide('decoding newJimpLoader', setting),
    await startSide('decoding plainJimp', setting),
  ];
  const [ours = [], peer = []] = await duel(sides, { files: photos.slice(0, 2), side: 240 }, rounds);
  await Promise.all(sides.map((side) => side.stop()));
  const work = 'Two photos cropped to 240×240 on a new jimp loader, with the start and end of its threads';
  const exact = await Promise.all(
    photos.slice(0, 2).map((photo) => sharp(photo).autoOrient().resize(240, 240).jpeg().toBuffer()),
  );
  // Plain jimp ignores colour profiles and resizes with a box filter.
  const [near, far] = [await agreement(work, ours[0]!, exact, 5), await agreement(work, peer[0]!, exact, 15)];
  const notes = [
    `within ${near.toFixed(2)} of sharp's pictures, against ${far.toFixed(2)}`,
    cpuNote(ours, peer),
  ];
  return [{ work, against: 'plain jimp', unit: 'ms', ours: times(ours), peer: times(peer), notes }];
}
