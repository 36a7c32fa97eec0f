/** Says how far screenshots are from the plain page's. Throws past `most`, a mean out of 255: they are not of the same pictures. */
export function agreement(screens: Buffer[], plain: Buffer, most = 6): string {
  const means = screens.map(
    (screen) => screen.reduce((sum, value, i) => sum + Math.abs(value - plain[i]!), 0) / screen.length,
  );
  const worst = Math.max(...means).toFixed(1);
  if (!(Number(worst) <= most)) throw new Error(`the two pages differ by a mean of ${worst} of 255`);
  return `the pages differ by a mean of ${worst} of 255`;
}
