import { readFileSync } from 'node:fs';
import { ImageLoader } from '@imageloader/core';
import { expect, test } from '@jest/globals';

test("the page on writing a loader describes every field of a request's config", () => {
  const page = readFileSync(new URL('../../docs/writing-a-loader.md', import.meta.url), 'utf8');
  const section = /### The config(.*?)\n## /s.exec(page)[1];
  const fields = Object.keys(ImageLoader.with().build());
  expect(fields.length).toBeGreaterThan(30);
  expect(fields.filter((field) => !section.includes(`\`${field}\``))).toEqual([]);
});
