import assert from 'node:assert/strict';
import { pages } from '../../docs/markdown.js';

/** The first code sample on a page of the manual that has this text in it. */
export function sampleOf(page: string, marker: string): string {
  const { text = '' } = pages.find(({ path }) => path.replaceAll('\\', '/').endsWith(`/${page}`)) ?? {};
  const sample = [...text.matchAll(/^```\w+\n(.*?)^```/gms)].find(([, code]) => code!.includes(marker));
  assert.ok(sample, `${page} has no sample with ${marker}`);
  return sample[1]!;
}
