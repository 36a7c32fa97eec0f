import { ImageLoader } from '@imageloader/core';
import { FakeLoader } from '@imageloader/core/testing';
import { expect, test } from '@jest/globals';

test('a rule with a relative URL matches under the baseUrl option', async () => {
  const engine = new FakeLoader().respond('/gone.jpg', { error: 'NOT_FOUND' });
  const loader = ImageLoader.create({ engine, baseUrl: 'https://example.com/app/' });
  await expect(loader.with().url('../gone.jpg').toBuffer()).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await expect(loader.with().url('gone.jpg').toBuffer()).resolves.toMatchObject({ width: 100 });
});
