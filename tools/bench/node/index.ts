import type { Row } from '../row.js';
import type { Round } from './contestant.js';
import type { Contest } from './contests.js';
import { worstDifference } from './pixels.js';
import type { Setting } from './side.js';
import { startSide } from './side-process.js';

/** The two sides take turns, and swap who goes first, so that a drift in the machine's speed meets both. */
export async function nodeRow(
  contest: Contest,
  setting: Omit<Setting, 'scratch'>,
  rounds: number,
): Promise<Row> {
  const sides = [await startSide(contest.sides[0], setting), await startSide(contest.sides[1], setting)];
  const measured: [Round[], Round[]] = [[], []];
  for (let round = contest.rounds ? 0 : -1; round < Math.min(rounds, contest.rounds ?? rounds); round++) {
    for (const i of round % 2 ? ([1, 0] as const) : ([0, 1] as const)) {
      if (contest.anew && round > 0) {
        await sides[i]!.stop();
        sides[i] = await startSide(contest.sides[i], setting);
      }
      const result = await sides[i]!.round();
      if (round >= 0) measured[i].push(result);
    }
  }
  const [ours, peer] = measured;
  const judge = contest.judge && (await startSide(contest.judge, setting));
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
