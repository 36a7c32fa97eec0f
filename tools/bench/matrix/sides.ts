import { readFile } from 'node:fs/promises';
import { type EngineName, ImageLoader } from '@imageloader/core';
import sharp, { type Sharp } from 'sharp';
import type { Setting, Side, Sides } from '../node/side.js';
import { type Cell, JOBS } from './jobs.js';

const QUALITY = 80;

/** libvips would answer a second round from the first one's operations. */
function emptyLibvipsCache(): void {
  sharp.cache(false);
  sharp.cache(true);
}

function ours(engine: EngineName, { scratch }: Setting): Side<Cell> {
  const loader = ImageLoader.create({ engine, cacheDir: scratch });
  return {
    reset() {
      emptyLibvipsCache();
      return loader.clearDiskCache();
    },
    async run({ path, source, job }) {
      const request = JOBS[job].ours(loader.with().file(path), source);
      return [(await request.format('webp', { quality: QUALITY }).toBuffer()).data];
    },
  };
}

interface HeifImage {
  display(into: object, done: (filled: unknown) => void): void;
  free(): void;
}

async function plain(): Promise<Side<Cell>> {
  const library = 'libheif-js/wasm-bundle.js';
  const decoder = new (await import(library)).default.HeifDecoder();
  async function open({ path, source: { format, width, height } }: Cell): Promise<Sharp> {
    if (format !== 'heif') return sharp(path, { animated: true });
    const [image]: [HeifImage] = decoder.decode(await readFile(path));
    const data = new Uint8ClampedArray(width * height * 4);
    await new Promise((done) => image.display({ width, height, data }, done));
    image.free();
    return sharp(data, { raw: { width, height, channels: 4 } });
  }
  return {
    reset: emptyLibvipsCache,
    run: async (cell) => [
      await JOBS[cell.job]
        .plain(await open(cell), cell.source)
        .webp({ quality: QUALITY })
        .toBuffer(),
    ],
  };
}

export const matrix: Sides<Cell> = {
  plain,
  sharp: (setting) => ours('sharp', setting),
  jimp: (setting) => ours('jimp', setting),
  canvas: (setting) => ours('canvas', setting),
};
