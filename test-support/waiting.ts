import { setTimeout as sleep } from 'node:timers/promises';

export { sleep };

/** Waits for a condition, however slow the machine. */
export async function until(condition, what = String(condition)) {
  for (const giveUpAt = Date.now() + 60_000; !(await condition()); await sleep(5)) {
    if (Date.now() > giveUpAt) throw new Error(`never happened: ${what}`);
  }
}

/** A promise with its `open` function. */
export function gate() {
  let open = (_value?) => {};
  const opened = new Promise((resolve) => (open = resolve));
  return Object.assign(opened, { open });
}

/** The error that a load fails with. */
export const failure = (load) =>
  load.then(
    () => Promise.reject(new Error('the load succeeded')),
    (error) => error,
  );
