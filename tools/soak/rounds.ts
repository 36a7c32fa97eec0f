const ROUNDS = 10;

/** What a soak found. */
export interface Report {
  /** One for each round. */
  readonly samples: readonly object[];
  readonly outcomes: Readonly<Record<string, number>>;
  /** Each promise, and whether it was kept. */
  readonly verdicts: Readonly<Record<string, boolean>>;
}

interface Steps<Sample> {
  /** Resolves to the name of its outcome. */
  request(): Promise<string>;
  /** Runs beside each round's requests. Rounds count from 1. */
  during?(round: number): Promise<unknown>;
  sample(): Promise<Sample>;
}

/** Makes `count` requests, `atOnce` at a time, and takes a sample after each tenth of them. */
export async function inRounds<Sample>(count: number, atOnce: number, steps: Steps<Sample>) {
  const samples: Sample[] = [];
  const outcomes: Record<string, number> = {};
  const startedAt = performance.now();
  let requests = 0;
  for (let round = 1; round <= ROUNDS; round++) {
    const lane = async () => {
      while (requests < (count * round) / ROUNDS) {
        requests++;
        const outcome = await steps.request();
        outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
      }
    };
    await Promise.all([...Array.from({ length: atOnce }, lane), steps.during?.(round)]);
    const seconds = Math.round((performance.now() - startedAt) / 1000);
    samples.push({ requests, seconds, ...(await steps.sample()) });
  }
  return { samples, outcomes };
}

export const inMb = (bytes: number) => Math.round((bytes / 2 ** 20) * 10) / 10;

/** Compares the last three samples with the third to fifth, by their medians: one sample can catch a collection half done. */
export function levelsOff<Name extends string>(
  samples: readonly Record<Name, number>[],
  name: Name,
): boolean {
  const [early = 0, late = 0] = [samples.slice(2, 5), samples.slice(7)].map(
    (three) => three.map((sample) => sample[name]).sort((a, b) => a - b)[1],
  );
  return late <= 1.25 * early;
}
