// Scores each engine on a folder of pictures with a manifest.json, and lists what it gets wrong.
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { ENGINES } from './engines.js';
import { faultOf } from './judge.js';
import { readManifest } from './manifest.js';

function stop(message: string): never {
  console.error(`${message}\nUsage: npm run corpus -- <folder> [${Object.keys(ENGINES).join('] [')}]`);
  process.exit(2);
}

const [given = stop('No folder was given.'), ...chosen] = process.argv.slice(2);
const folder = resolve(process.env.INIT_CWD ?? '.', given);
const entries = await readManifest(folder).catch((thrown) =>
  stop(`The manifest cannot be read: ${thrown.message}`),
);
if (!entries.length) stop('The manifest lists no file.');
for (const name of chosen) if (!Object.hasOwn(ENGINES, name)) stop(`There is no engine "${name}".`);

for (const [name, { bar, start }] of Object.entries(ENGINES)) {
  if (chosen.length && !chosen.includes(name)) continue;
  const subject = await start();
  const misses: string[] = [];
  try {
    for (const entry of entries) {
      const fault = await faultOf(subject, entry, await readFile(join(folder, entry.file)));
      if (fault) misses.push(`  ${entry.file}: ${fault}`);
    }
  } finally {
    await subject.close();
  }
  const right = entries.length - misses.length;
  const needed = Math.ceil(bar * entries.length);
  console.log([`${name}: ${right} of ${entries.length} right (${needed} needed)`, ...misses].join('\n'));
  if (right < needed) process.exitCode = 1;
}
