import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { root } from '../../scripts/workspace.mjs';
import { weighOneImage } from '../size/one-image.js';

test('the README gives the weight of one <Image> to within a tenth', async () => {
  const readme = readFileSync(new URL('README.md', root), 'utf8');
  const [, first, later] = /fetches (\d+) KB of gzipped script[^;]*; (\d+) KB/.exec(readme);
  const { firstVisit, laterVisit } = await weighOneImage();
  expect(Math.abs(firstVisit / (first * 1000) - 1)).toBeLessThan(0.1);
  expect(Math.abs(laterVisit / (later * 1000) - 1)).toBeLessThan(0.1);
});
