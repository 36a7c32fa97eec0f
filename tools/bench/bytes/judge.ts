import { execFile, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import sharp, { type Sharp } from 'sharp';

const COMMAND = 'ssimulacra_main';

export const hasJudge = () => !spawnSync(COMMAND).error;

/** Scores files against one picture with SSIMULACRA, where 0 is identical. One judge at a time may use `folder`. */
export async function judgeOf(picture: Sharp, folder: string): Promise<(file: Buffer) => Promise<number>> {
  const [wanted, given] = [join(folder, 'wanted.png'), join(folder, 'given.png')];
  const write = (image: Sharp, path: string) =>
    image.flatten({ background: '#888' }).toColorspace('srgb').png({ compressionLevel: 0 }).toFile(path);
  const size = await write(picture, wanted);
  return async (file) => {
    const { width, height } = await write(sharp(file), given);
    if (width !== size.width || height !== size.height)
      throw new Error(`a file is ${width}×${height}, but its picture ${size.width}×${size.height}`);
    return Number((await promisify(execFile)(COMMAND, [wanted, given])).stdout);
  };
}

export interface Trial {
  readonly bytes: number;
  readonly score: number;
}

const STEPS = [8, 8, 8, 1];

/**
 * The bytes at which `trialAt` scores `goal`, between the two qualities on either side of it. If the qualities run
 * out first, it is the last one's.
 */
export async function bytesAtScore(
  goal: number,
  from: Trial & { quality: number },
  trialAt: (quality: number) => Promise<Trial>,
): Promise<number> {
  const direction = Math.sign(from.score - goal);
  let [quality, last]: [number, Trial] = [from.quality, from];
  for (const step of direction === 0 ? [] : STEPS) {
    // Qualities are further apart in bytes at the top.
    quality += direction > 0 ? step : -2 * step;
    const next = await trialAt(quality);
    if (Math.sign(next.score - goal) !== direction)
      return last.bytes * (next.bytes / last.bytes) ** ((goal - last.score) / (next.score - last.score));
    last = next;
  }
  return last.bytes;
}
