import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Row } from '../row.js';
import { contestantProgram } from './compile.js';
import type { Round } from './contestant.js';
import type { Contest, SideName } from './contests.js';
import { worstDifference } from './pixels.js';
import type { Setting } from './side.js';

async function start(name: SideName, setting: Omit<Setting, 'scratch'>) {
  const scratch = mkdtempSync(join(tmpdir(), 'imageloader-bench-'));
  const child = fork(
    await contestantProgram(),
    [...name.split(' '), JSON.stringify({ ...setting, scratch })],
    { serialization: 'advanced', execArgv: [] },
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
  const sides = [await start(contest.sides[0], setting), await start(contest.sides[1], setting)];
  const measured: [Round[], Round[]] = [[], []];
  for (let round = contest.rounds ? 0 : -1; round < Math.min(rounds, contest.rounds ?? rounds); round++) {
    for (const i of round % 2 ? ([1, 0] as const) : ([0, 1] as const)) {
      if (contest.anew && round > 0) {
        await sides[i]!.stop();
        sides[i] = await start(contest.sides[i], setting);
      }
      const result = await sides[i]!.round();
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
