import { spawnSync } from 'node:child_process';

export const PNPM = 'npx -y pnpm@10.34.9';

/**
 * Runs the pinned pnpm in the workspace, so that a fresh clone needs only Node and npm. Exits if it fails.
 * @param {string} args
 * @param {'inherit' | 'ignore'} output
 */
export function pnpm(args, output = 'inherit') {
  // Through a shell because npx is a .cmd file on Windows.
  const { status } = spawnSync(`${PNPM} ${args}`, {
    cwd: new URL('..', import.meta.url),
    shell: true,
    stdio: ['ignore', output, 'inherit'],
  });
  if (status !== 0) process.exit(status ?? 1);
}
