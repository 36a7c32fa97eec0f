import type { Row } from '../row.js';
import { startGrid } from './grid.js';
import { trial } from './trial.js';

type Trial = Awaited<ReturnType<typeof trial>>;

/** The mean difference, out of 255, past which two screenshots are not of the same pictures. */
const MAX_DIFFERENCE = 6;

function agreement(ours: Trial[], peer: Trial[], visit: 'cold' | 'reload'): string {
  const means = ours.map(({ [visit]: { screen } }, round) => {
    const other = peer[round]![visit].screen;
    return screen.reduce((sum, value, i) => sum + Math.abs(value - other[i]!), 0) / screen.length;
  });
  const worst = Math.max(...means).toFixed(1);
  if (!(Number(worst) <= MAX_DIFFERENCE))
    throw new Error(`the two pages differ by a mean of ${worst} of 255`);
  return `the pages differ by a mean of ${worst} of 255`;
}

/** A grid of 35 photos in Chromium, through `into(img)` and as plain `<img src>`, in turns. */
export async function browserRows(photos: string[], rounds: number): Promise<Row[]> {
  const site = await startGrid(photos);
  const trials = { ours: [] as Trial[], plain: [] as Trial[] };
  try {
    for (let round = 0; round < rounds; round++) {
      for (const side of round % 2 ? (['plain', 'ours'] as const) : (['ours', 'plain'] as const))
        trials[side].push(await trial(site.url(`/${side}.html`)));
    }
  } finally {
    await site.close();
  }
  const { ours, plain } = trials;
  const row = (work: string, unit: string, pick: (made: Trial) => number, ...notes: string[]): Row => ({
    work,
    against: 'plain <img>',
    unit,
    ours: ours.map(pick),
    peer: plain.map(pick),
    notes,
  });
  const timing = 'from the navigation until a screenshot has every tile';
  return [
    row(
      '35 photos in 200×150 tiles in Chromium',
      'ms',
      ({ cold }) => cold.ms,
      timing,
      agreement(ours, plain, 'cold'),
    ),
    row(
      '35 tiles: memory growth',
      'MB',
      ({ memoryMb }) => memoryMb,
      'peak resident memory of all browser processes',
    ),
    row('35 tiles: longest main-thread task', 'ms', (made) => made.longestTaskMs, '0 means none over 50 ms'),
    {
      ...row(
        'The same page reloaded',
        'ms',
        ({ reload }) => reload.ms,
        timing,
        agreement(ours, plain, 'reload'),
      ),
      against: 'plain <img> with a warm HTTP cache',
    },
  ];
}
