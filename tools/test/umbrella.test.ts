import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { umbrellaFields } from '../../scripts/umbrella-manifest.mjs';

const manifest = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

test.each(Object.keys(umbrellaFields))("the root package's %s are those of all the packages", (field) => {
  expect(manifest[field] ?? {}).toEqual(umbrellaFields[field]);
});
