/** One comparison, with a figure for each round. */
export interface Row {
  work: string;
  against: string;
  unit: string;
  ours: number[];
  peer: number[];
  notes: string[];
}

/** Measures each side once a round, starting with another each time, so that drift favours none. */
export async function interleaved(rounds: number, sides: (() => Promise<number>)[]): Promise<number[][]> {
  const figures = sides.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < sides.length; turn++) {
      const side = (round + turn) % sides.length;
      figures[side]!.push(await sides[side]!());
    }
  }
  return figures;
}

export const median = (figures: readonly number[]) =>
  figures.toSorted((a, b) => a - b)[Math.floor(figures.length / 2)]!;
