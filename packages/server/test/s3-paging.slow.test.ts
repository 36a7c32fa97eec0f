import { expect, test } from '@jest/globals';
import { bytes, has, key } from './support/entries.js';
import { newPrefix, s3StoreOn, useS3 } from './support/s3.js';

const s3 = useS3();

test("a source with more entries than S3's page of a thousand is listed and cleared whole", async () => {
  const prefix = newPrefix();
  const store = s3StoreOn(s3, { prefix });
  const keys = Array.from({ length: 1050 }, (_, i) => key('a', i % 50 ? '0' : 'u', `r${i}`));
  for (let i = 0; i < keys.length; i += 10)
    await Promise.all(keys.slice(i, i + 10).map((each) => store.set(each, bytes(1))));
  await store.set(key('b'), bytes(1));
  expect(new Set(await store.keys('a'))).toEqual(new Set(keys));
  await store.clear({ source: 'a' });
  expect([await s3.keys(prefix), await has(store, key('b'))]).toEqual([[`${prefix}v1/e/b/0-r1`], [true]]);
});
