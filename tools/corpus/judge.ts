import sharp from 'sharp';
import { meanDifference } from './grid.js';
import type { Entry } from './manifest.js';
import type { Subject } from './subject.js';

const MAX_MEAN_DIFFERENCE = 6;

/** Why the engine has this file wrong, or undefined if it has it right. */
export async function faultOf(
  subject: Subject,
  entry: Entry,
  bytes: Uint8Array,
): Promise<string | undefined> {
  try {
    const { width, height, grid, frames } = await subject.read(bytes);
    if (width !== entry.width || height !== entry.height)
      return `${width}×${height}, not ${entry.width}×${entry.height}`;
    const difference = Math.min(
      ...[entry.grid, entry.altGrid ?? entry.grid].map((other) => meanDifference(grid, other)),
    );
    const sizeAlone = entry.loose && !entry.altGrid;
    if (!sizeAlone && !(difference <= MAX_MEAN_DIFFERENCE)) return `colours off by ${difference.toFixed(1)}`;
    if (frames !== entry.frames) return `${frames} frames, not ${entry.frames}`;
    if (frames === 1) return undefined;
    const { pages, loop } = await sharp(await subject.toGif(bytes)).metadata();
    if (pages === frames && loop === entry.plays) return undefined;
    return `written with ${pages} frames and ${loop} plays, not ${frames} and ${entry.plays}`;
  } catch (thrown) {
    return String(thrown).split('\n')[0];
  }
}
