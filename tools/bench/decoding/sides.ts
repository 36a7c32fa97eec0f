import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { EngineName } from '@imageloader/core';
import type { Side, Sides } from '../node/side.js';

export interface Task {
  readonly engine?: EngineName;
  readonly files: readonly string[];
  /** The side of the square that each picture fits into, or for a crop fills. */
  readonly side: number;
}

const UNCACHED = { cacheSizeInM: 0, memoryCacheSizeInM: 0 };

const importFrom = (folder: string | URL, name: string) =>
  import(pathToFileURL(createRequire(folder).resolve(name)).href);

/** Each side imports only its own library, so that nothing else counts in its peak memory. */
export const decoding: Sides<Task> = {
  async fit() {
    const { ImageLoader } = await import('@imageloader/core');
    let loader: ReturnType<typeof ImageLoader.create> | undefined;
    return {
      async run({ engine, files: [file], side }) {
        loader ??= ImageLoader.create({ engine, ...UNCACHED });
        const request = loader.with().file(file!).override(side, side);
        return [(await request.format(/\.jpg$/.test(file!) ? 'jpeg' : 'png').toBuffer()).data];
      },
    };
  },

  async sharpFit() {
    const { default: sharp } = await import('sharp');
    return {
      run: async ({ files: [file], side }) => [
        await sharp(file).resize(side, side, { fit: 'inside' }).jpeg().toBuffer(),
      ],
    };
  },

  /** Only the decode is timed, as the library's own manual does it. It neither shrinks nor converts colours. */
  async libheif(): Promise<Side<Task>> {
    const codecs = new URL('../../../packages/codecs/package.json', import.meta.url);
    const create = (await importFrom(codecs, 'libheif-js/libheif-wasm/libheif-bundle.mjs')).default;
    const decoder = new (await create()).HeifDecoder();
    return {
      async run({ files: [file] }) {
        const [image] = decoder.decode(await readFile(file!));
        const [width, height] = [image.get_width(), image.get_height()];
        const data = new Uint8ClampedArray(width * height * 4);
        await new Promise((done) => image.display({ width, height, data }, done));
        image.free();
        return [];
      },
    };
  },

  /** The loader and its threads are made, used once and ended, all within the time. */
  async newJimpLoader() {
    const { ImageLoader } = await import('@imageloader/core');
    return {
      async run({ files, side }) {
        const loader = ImageLoader.create({ engine: 'jimp', ...UNCACHED });
        const crop = (file: string) =>
          loader.with().file(file).override(side, side).scale('centerCrop').format('jpeg').toBuffer();
        const made = await Promise.all(files.map(crop));
        await loader.dispose();
        return made.map(({ data }) => data);
      },
    };
  },

  async plainJimp({ peers }) {
    const { Jimp } = await importFrom(join(peers, 'x'), 'jimp');
    const options = { 'image/jpeg': { maxMemoryUsageInMB: 2048 } };
    return {
      run: ({ files, side }) =>
        Promise.all(
          files.map(async (file) =>
            (await Jimp.fromBuffer(await readFile(file), options))
              .cover({ w: side, h: side })
              .getBuffer('image/jpeg', { quality: 80 }),
          ),
        ),
    };
  },
};
