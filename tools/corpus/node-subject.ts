import { ImageLoader } from '@imageloader/core';
import { gridOf } from './grid.js';
import type { Subject } from './subject.js';

export async function nodeSubject(engine: 'sharp' | 'jimp' | 'canvas'): Promise<Subject> {
  const loader = ImageLoader.create({ engine, cacheSizeInM: 0, memoryCacheSizeInM: 0 });
  return {
    async read(bytes) {
      const bitmap = await loader.with().bytes(bytes).asBitmap();
      const { frames } = await loader.with().bytes(bytes).info();
      return { width: bitmap.width, height: bitmap.height, grid: gridOf(bitmap), frames };
    },
    atWidth: async (bytes, width) => loader.with().bytes(bytes).override(width).asBitmap(),
    toGif: async (bytes) => (await loader.with().bytes(bytes).override(24, 24).format('gif').toBuffer()).data,
    close: async () => loader.dispose(),
  };
}
