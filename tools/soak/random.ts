/** Repeatable numbers from 0 to 1, and choices made with them. */
export function randomNumbers(seed: number) {
  let state = seed;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return { random, pick: <T>(choices: readonly T[]) => choices[Math.floor(random() * choices.length)]! };
}
