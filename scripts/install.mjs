// Installs the workspace with a pinned pnpm, so that a fresh clone needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { root } from './workspace.mjs';

const wanted = new URL('pnpm-lock.yaml', root);
const installed = new URL('node_modules/.pnpm/lock.yaml', root);

if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(wanted))) {
  // Through a shell because npx is a .cmd file on Windows.
  const { status } = spawnSync(
    'npx -y pnpm@10.34.9 install --frozen-lockfile --config.confirmModulesPurge=false',
    { cwd: root, shell: true, stdio: 'inherit' },
  );
  process.exitCode = status ?? 1;
}
