import { readFile, writeFile } from 'node:fs/promises';
import { expect, test } from '@jest/globals';
import { SAMPLES } from '../../packages/codecs/test/fixtures/samples.js';
import { formatTables } from '../formats/tables.js';

const PAGE = new URL('../../docs/formats.md', import.meta.url);
const GENERATED = /(?<=<!-- Generated.*-->\n\n)[\s\S]*?(?=\n\n<!-- End)/;

/** The formatter lines up the columns. */
const unpadded = (markdown) => markdown.replace(/([ -])\1+/g, '$1');

test('docs/formats.md says what each engine reads and writes (UPDATE_DOCS=1 rewrites it)', async () => {
  const tables = await formatTables(SAMPLES);
  if (process.env.UPDATE_DOCS)
    await writeFile(PAGE, (await readFile(PAGE, 'utf8')).replace(GENERATED, tables));
  expect(unpadded(GENERATED.exec(await readFile(PAGE, 'utf8'))[0])).toBe(unpadded(tables));
});
