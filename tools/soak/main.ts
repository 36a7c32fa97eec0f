// `npm run soak [-- <requests>] [--only loader|fleet]`: long mixed loads with faults. All traffic stays on 127.0.0.1.
import { parseArgs } from 'node:util';
import { soakFleet } from './fleet/index.js';
import { soakLoader } from './loader.js';

const SOAKS = { loader: soakLoader, fleet: soakFleet };

const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: { type: 'string' } } });
const count = Number(positionals[0] ?? 10_000);
const chosen = Object.entries(SOAKS).filter(([name]) => name === (values.only ?? name));
if (!Number.isInteger(count) || count < 500) throw new Error('give the number of requests, 500 or more');
if (chosen.length === 0) throw new Error(`--only takes ${Object.keys(SOAKS).join(' or ')}`);

for (const [name, soak] of chosen) {
  console.log(`\nThe ${name}, ${count} requests`);
  const { samples, outcomes, verdicts } = await soak(count);
  console.table(samples);
  console.log(outcomes);
  for (const [promise, kept] of Object.entries(verdicts)) console.log(`${kept ? 'yes' : 'NO '}  ${promise}`);
  if (!Object.values(verdicts).every(Boolean)) process.exitCode = 1;
}
