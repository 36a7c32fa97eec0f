import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sharp from 'sharp';
import type { Round } from '../node/contestant.js';
import { startSide } from '../node/side-process.js';
import type { Row } from '../row.js';
import { agreement, ENGINES } from './duel.js';
import type { Task } from './sides.js';

const SIDES = [400, 2000, 4000];

/** A new process for each size, so that its peak is that of one picture. */
async function atEachSize(name: string, task: Omit<Task, 'side'>): Promise<Round[]> {
  const rounds: Round[] = [];
  for (const side of SIDES) {
    const contestant = await startSide(`decoding ${name}`, { photos: [], peers: '' });
    rounds.push(await contestant.round({ ...task, side }));
    await contestant.stop();
  }
  return rounds;
}

const listed = (rounds: Round[], name: 'peakMb' | 'ms') =>
  rounds.map((round) => round[name].toFixed(0)).join(', ');
const worst = (rounds: Round[]) => [Math.max(...rounds.map(({ peakMb }) => peakMb))];

export async function largeJpegRows(photos: readonly string[]): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'imageloader-large-'));
  const rows: Row[] = [];
  for (const kind of ['baseline', 'progressive']) {
    const file = join(folder, `${kind}.jpg`);
    // Nine copies of a photo, since an enlarged one would have less detail and fewer bytes than a camera's.
    await sharp(photos[0])
      .resize(4000, 3000)
      .extend({ right: 8000, bottom: 6000, extendWith: 'mirror' })
      .jpeg({ quality: 90, progressive: kind === 'progressive' })
      .toFile(file);
    const peer = await atEachSize('sharpFit', { files: [file] });
    for (const engine of ENGINES) {
      const work = `Peak memory for a 108 MP ${kind} JPEG on ${engine}, the worst of ${SIDES.join(', ')} px`;
      const ours = await atEachSize('fit', { engine, files: [file] });
      // Both sides have been through a JPEG encoder.
      const differences = await Promise.all(
        ours.map((round, i) => agreement(work, round, peer[i]!.pictures, 5)),
      );
      const notes = [
        `within ${Math.max(...differences).toFixed(2)} of the peer's pictures`,
        `${listed(ours, 'peakMb')} against ${listed(peer, 'peakMb')} MB`,
        `${listed(ours, 'ms')} against ${listed(peer, 'ms')} ms`,
      ];
      rows.push({ work, against: 'plain sharp', unit: 'MB', ours: worst(ours), peer: worst(peer), notes });
    }
  }
  rmSync(folder, { recursive: true });
  return rows;
}
