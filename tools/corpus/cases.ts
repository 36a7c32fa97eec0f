// Scores each engine on folders in which a picture NAME.ext stands beside its NAME.expected.png.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import sharp from 'sharp';
import { ENGINES } from './engines.js';
import type { Picture } from './grid.js';
import { differenceFrom } from './likeness.js';
import { writeSheet } from './sheet.js';

const EXPECTED = '.expected.png';

function stop(message: string): never {
  const engines = Object.keys(ENGINES).join('|');
  console.error(
    `${message}\nUsage: npm run cases -- <folder>... [--engine ${engines}]... [--sheet <file.png>]`,
  );
  process.exit(2);
}

const fromCaller = (path: string) => resolve(process.env.INIT_CWD ?? '.', path);

async function readCase(expectedFile: string) {
  const folder = dirname(expectedFile);
  const file =
    readdirSync(folder).find((other) => parse(other).name === basename(expectedFile, EXPECTED)) ??
    stop(`${expectedFile} has no picture beside it.`);
  const { data, info } = await sharp(expectedFile).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return {
    name: `${basename(folder)}/${file}`,
    bytes: readFileSync(join(folder, file)),
    expected: { width: info.width, height: info.height, data },
  };
}

const { values, positionals } = parseArgs({
  options: { engine: { type: 'string', multiple: true }, sheet: { type: 'string' } },
  allowPositionals: true,
});
const engines = values.engine ?? Object.keys(ENGINES);
for (const name of engines) if (!Object.hasOwn(ENGINES, name)) stop(`There is no engine "${name}".`);
const files = positionals
  .map(fromCaller)
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
  );
const cases = await Promise.all(files.filter((file) => file.endsWith(EXPECTED)).map(readCase));
if (!cases.length) stop(`No NAME${EXPECTED} was found.`);

const rows = cases.map(({ expected }): (Picture | undefined)[] => [expected]);
for (const engine of engines) {
  const subject = await ENGINES[engine]!.start();
  const misses: string[] = [];
  try {
    for (const [i, { name, bytes, expected }] of cases.entries()) {
      const found = await subject.atWidth(bytes, expected.width).catch((thrown) => String(thrown));
      const fault = typeof found === 'string' ? found.split('\n')[0] : differenceFrom(expected, found);
      if (fault) misses.push(`  ${name}: ${fault}`);
      rows[i]!.push(typeof found === 'string' ? undefined : found);
    }
  } finally {
    await subject.close();
  }
  console.log([`${engine}: ${cases.length - misses.length} of ${cases.length} right`, ...misses].join('\n'));
  if (misses.length) process.exitCode = 1;
}
if (values.sheet) await writeSheet(rows, fromCaller(values.sheet));
