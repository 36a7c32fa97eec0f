// `npm run soak [-- <requests>] [--only loader|fleet]`: long mixed loads with faults. All traffic stays on 127.0.0.1.
import { parseArgs } from 'node:util';
import { soakFleet } from './fleet/index.js';
import { soakLoader } from './loader.js';

const SOAKS = {
  loader: { soak: soakLoader, requests: 10_000 },
  // At 10,000 requests, glibc's arenas are still filling with what ended drawing threads freed.
  fleet: { soak: soakFleet, requests: 40_000 },
};

const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: { type: 'string' } } });
const chosen = Object.entries(SOAKS).filter(([name]) => name === (values.only ?? name));
if (chosen.length === 0) throw new Error(`--only takes ${Object.keys(SOAKS).join(' or ')}`);

for (const [name, { soak, requests }] of chosen) {
  const count = Number(positionals[0] ?? requests);
  if (!Number.isInteger(count) || count < 500) throw new Error('give the number of requests, 500 or more');
  console.log(`\nThe ${name}, ${count} requests`);
  const { samples, outcomes, verdicts } = await soak(count);
  console.table(samples);
  console.log(outcomes);
  for (const [promise, kept] of Object.entries(verdicts)) console.log(`${kept ? 'yes' : 'NO '}  ${promise}`);
  if (!Object.values(verdicts).every(Boolean)) process.exitCode = 1;
}
