// Installs the workspace, unless what is installed matches the lockfile.
import { existsSync, readFileSync } from 'node:fs';
import { pnpm } from './pnpm.mjs';

const wanted = new URL('../pnpm-lock.yaml', import.meta.url);
const installed = new URL('../node_modules/.pnpm/lock.yaml', import.meta.url);

if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(wanted))) {
  // No dependency needs its script, and our own `prepare` would come back here.
  pnpm('install --frozen-lockfile --ignore-scripts --prod=false --config.confirmModulesPurge=false');
}
