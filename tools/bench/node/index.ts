import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Row } from '../row.js';
import type { Round } from './contestant.js';
import { worstDifference } from './pixels.js';
import type { Setting } from './side.js';

type SideName = `${'ours' | 'theirs'} ${string}`;

interface Contest {
  readonly work: string;
  readonly against: string;
  readonly sides: readonly [ours: SideName, peer: SideName];
  /** The mean difference, out of 255, that any pair of pictures may have. */
  readonly tolerance: number;
  /** Whose pictures ours are judged by. Default: the peer's. */
  readonly judge?: SideName;
  /** A row that takes minutes gets no warm-up and at most this many rounds. */
  readonly rounds?: number;
}

const THUMBNAILS = '400×300 JPEG thumbnails, caches on';

export const CONTESTS: Readonly<Record<string, Contest>> = {
  thumbnails: {
    work: THUMBNAILS,
    against: 'plain sharp',
    sides: ['ours thumbnails', 'theirs sharpThumbnails'],
    tolerance: 5,
  },
  ipx: { work: THUMBNAILS, against: 'ipx', sides: ['ours thumbnails', 'theirs ipxThumbnails'], tolerance: 5 },
  blur: {
    work: '1280×960 with blur(40)',
    against: 'plain sharp',
    sides: ['ours blur', 'theirs sharpBlur'],
    tolerance: 1.5,
    judge: 'theirs exactBlur',
  },
  widths: {
    work: 'Six widths asked together, a photo at a time',
    against: 'plain sharp, also together',
    sides: ['ours widths', 'theirs sharpWidths'],
    tolerance: 5,
  },
  'widths-at-once': {
    work: 'The same, with all the photos at once',
    against: 'plain sharp, also at once',
    sides: ['ours widthsAtOnce', 'theirs sharpWidthsAtOnce'],
    tolerance: 5,
  },
  // jimp defines brightness and sepia in its own way, so ours are judged by their formulas.
  filters: {
    work: 'Four colour filters on 1920×1080',
    against: "jimp's own filters",
    sides: ['ours colorFilters', 'theirs jimpColorFilters'],
    tolerance: 1,
    judge: 'theirs exactColorFilters',
  },
  // Plain jimp ignores colour profiles and resizes with a box filter.
  jimp: {
    work: 'Thumbnails on JimpLoader',
    against: 'plain jimp',
    sides: ['ours jimpThumbnails', 'theirs plainJimpThumbnails'],
    tolerance: 8,
    rounds: 3,
  },
  memory: {
    work: 'Memory hits, of files',
    against: 'the cold loads',
    sides: ['ours memoryHits', 'ours thumbnails'],
    tolerance: 0,
  },
  'memory-urls': {
    work: 'Memory hits, of URLs',
    against: 'the cold loads, from files',
    sides: ['ours memoryHitsOfUrls', 'ours thumbnails'],
    tolerance: 0,
  },
  disk: {
    work: 'Disk hits, of files',
    against: 'fs.readFile',
    sides: ['ours diskHits', 'theirs readFiles'],
    tolerance: 5,
  },
  'disk-urls': {
    work: 'Disk hits, of URLs',
    against: 'fs.readFile',
    sides: ['ours diskHitsOfUrls', 'theirs readFiles'],
    tolerance: 5,
  },
  process: {
    work: 'A whole process that makes one thumbnail',
    against: 'the same on plain sharp',
    sides: ['ours process', 'theirs sharpProcess'],
    tolerance: 5,
  },
  crowd: {
    work: '1,000 photos asked at once',
    against: '100 asked at once',
    sides: ['ours thousand', 'ours hundred'],
    tolerance: 0,
    rounds: 3,
  },
};

async function start(name: SideName, setting: Omit<Setting, 'scratch'>) {
  const scratch = mkdtempSync(join(tmpdir(), 'imageloader-bench-'));
  const child = fork(
    new URL('contestant.ts', import.meta.url),
    [...name.split(' '), JSON.stringify({ ...setting, scratch })],
    { serialization: 'advanced' },
  );
  const exited = once(child, 'exit');
  const reply = async () =>
    (
      await Promise.race([
        once(child, 'message'),
        exited.then(() => Promise.reject(new Error(`${name} failed`))),
      ])
    )[0];
  await reply();
  return {
    round(): Promise<Round> {
      child.send('go');
      return reply();
    },
    async stop() {
      child.disconnect();
      await exited;
      rmSync(scratch, { recursive: true });
    },
  };
}

/** The two sides take turns, and swap who goes first, so that a drift in the machine's speed meets both. */
export async function nodeRow(
  contest: Contest,
  setting: Omit<Setting, 'scratch'>,
  rounds: number,
): Promise<Row> {
  const sides = [await start(contest.sides[0], setting), await start(contest.sides[1], setting)] as const;
  const measured: [Round[], Round[]] = [[], []];
  for (let round = contest.rounds ? 0 : -1; round < Math.min(rounds, contest.rounds ?? rounds); round++) {
    for (const i of round % 2 ? ([1, 0] as const) : ([0, 1] as const)) {
      const result = await sides[i].round();
      if (round >= 0) measured[i].push(result);
    }
  }
  const [ours, peer] = measured;
  const judge = contest.judge && (await start(contest.judge, setting));
  const difference = await worstDifference(
    ours.at(-1)!.pictures,
    (judge ? await judge.round() : peer.at(-1)!).pictures,
  );
  await Promise.all([...sides, judge].map((side) => side?.stop()));
  if (difference > contest.tolerance)
    throw new Error(
      `${contest.work}: the pictures differ by ${difference.toFixed(2)}, over ${contest.tolerance}`,
    );

  const most = (list: Round[], name: 'peakMb' | 'longestStallMs') =>
    Math.max(...list.map((round) => round[name])).toFixed(0);
  const notes = [`within ${difference.toFixed(2)} of ${judge ? 'the exact picture' : "the peer's pictures"}`];
  if (contest.sides[0] !== 'ours process')
    notes.push(`peak ${most(ours, 'peakMb')} against ${most(peer, 'peakMb')} MB`);
  if (contest.sides[0] === 'ours jimpThumbnails')
    notes.push(`longest stall ${most(ours, 'longestStallMs')} against ${most(peer, 'longestStallMs')} ms`);
  return {
    work: contest.work,
    against: contest.against,
    unit: 'ms',
    ours: ours.map(({ ms }) => ms),
    peer: peer.map(({ ms }) => ms),
    notes,
  };
}
