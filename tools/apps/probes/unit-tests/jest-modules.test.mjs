import { ImageLoader, PipelineLoader } from '@imageloader/core';

test('an engine that is found by name extends the same core that the test imported', async () => {
  await ImageLoader.isCached('anything');
  expect(ImageLoader.getActualLoader()).toBeInstanceOf(PipelineLoader);
});
