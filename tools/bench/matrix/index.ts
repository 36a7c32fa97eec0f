// Every kind of source by every job, on each engine, against plain sharp.
import type { Round } from '../node/contestant.js';
import { median, type Row } from '../row.js';
import { JOBS, type JobName } from './jobs.js';
import { checkAgreement, ENGINES, type Measured, measure, type Selection } from './measure.js';
import { SOURCES, type SourceName } from './sources.js';

/** Each word names an engine, a source or a job. Where none is named, all are meant. */
function select(words: readonly string[]): Selection {
  const [sources, jobs] = [Object.keys(SOURCES) as SourceName[], Object.keys(JOBS) as JobName[]];
  const known: string[] = [...ENGINES, ...sources, ...jobs];
  if (words.some((word) => !known.includes(word))) throw new Error(`--cells takes ${known.join(', ')}`);
  const among = <Name extends string>(all: readonly Name[]) =>
    all.some((name) => words.includes(name)) ? all.filter((name) => words.includes(name)) : all;
  return { engines: among(ENGINES), sources: among(sources), jobs: among(jobs) };
}

type Clock = 'ms' | 'cpuMs';
const times = (rounds: readonly Round[], clock: Clock = 'ms') => rounds.map((round) => round[clock]);
const ratio = ({ ours, peer }: Measured, clock: Clock = 'ms') =>
  median(times(ours, clock)) / median(times(peer, clock));
const geometricMean = (cells: readonly Measured[], clock?: Clock) =>
  Math.exp(cells.reduce((sum, cell) => sum + Math.log(ratio(cell, clock)), 0) / cells.length).toFixed(2);

function table(cells: readonly Measured[], { sources, jobs }: Selection): string {
  const line = (...columns: string[]) => `| ${columns.join(' | ')} |`;
  const worst = cells.reduce((a, b) => (ratio(b) > ratio(a) ? b : a));
  const apart = Math.max(...cells.map(({ difference }) => difference));
  return [
    `The ${worst.engine} engine's time over plain sharp's, cold, to WebP, with plain sharp's milliseconds.\n`,
    line('Source', ...jobs.map((job) => JOBS[job].title), 'CPU time, all jobs'),
    line(...Array<string>(jobs.length + 2).fill('---')),
    ...sources.map((source) => {
      const row = cells.filter((cell) => cell.source === source);
      const shown = row.map((cell) => `${ratio(cell).toFixed(2)} (${median(times(cell.peer)).toFixed(0)})`);
      return line(SOURCES[source].title, ...shown, geometricMean(row, 'cpuMs'));
    }),
    `\nWorst cell ${ratio(worst).toFixed(2)} (${worst.source}, ${worst.job}). Geometric mean ${geometricMean(cells)}, and ${geometricMean(cells, 'cpuMs')} in CPU time. The pictures agree within ${apart.toFixed(2)} of 255.\n`,
  ].join('\n');
}

/** Prints a table for each engine. */
export async function printMatrix(photos: readonly string[], rounds: number, words: readonly string[]) {
  const selection = select(words);
  const cells = await measure(selection, photos, rounds);
  for (const engine of selection.engines) {
    const own = cells.filter((cell) => cell.engine === engine);
    console.log(table(own, selection));
  }
  checkAgreement(cells);
}

async function rows(
  title: string,
  words: string[],
  photos: readonly string[],
  rounds: number,
): Promise<Row[]> {
  const cells = await measure(select(['sharp', ...words]), photos, rounds);
  checkAgreement(cells);
  return cells.map((cell) => ({
    work: `${title}: ${SOURCES[cell.source].title}, ${cell.job}`,
    against: 'plain sharp',
    unit: 'ms',
    ours: times(cell.ours),
    peer: times(cell.peer),
    notes: [
      `within ${cell.difference.toFixed(2)} of the peer's picture`,
      `${ratio(cell, 'cpuMs').toFixed(2)} of its CPU time`,
    ],
  }));
}

export const progressiveRows = (photos: readonly string[], rounds: number) =>
  rows('To an eighth or less', ['progressive', 'fit', 'avatar'], photos, rounds);

export const animationRows = (photos: readonly string[], rounds: number) =>
  rows('Animations', ['gif', 'animated-webp', 'fit'], photos, rounds);
