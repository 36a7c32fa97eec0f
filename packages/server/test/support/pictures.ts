import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import sharp from 'sharp';
import { tempFolder } from '../../../../test-support/folders.js';

export const solid = (background, width = 64, height = 48, format = 'png') =>
  sharp({ create: { width, height, channels: 3, background } })
    .toFormat(format)
    .toBuffer();

/** Red rises to the right and green downwards, so a crop or a flip shows. */
export function ramp(width = 200, height = 100, format = 'png') {
  const data = Buffer.alloc(width * height * 3);
  for (let i = 0; i < width * height; i++)
    data.set([((i % width) * 255) / width, (i / width / height) * 255, 90], i * 3);
  return sharp(data, { raw: { width, height, channels: 3 } })
    .toFormat(format)
    .toBuffer();
}

export async function animation(format = 'gif') {
  const frames = await Promise.all(['red', 'lime', 'blue'].map((color) => solid(color, 40, 40)));
  return sharp(frames, { join: { animated: true } })
    .toFormat(format, { delay: [50, 100, 150], loop: 0 })
    .toBuffer();
}

/** A file as an independent decoder sees it. */
export async function read(bytes) {
  const { format, pages = 1 } = await sharp(bytes).metadata();
  const { data, info } = await sharp(bytes).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const { width, height } = info;
  const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
  return { format: format === 'heif' ? 'avif' : format, width, height, frames: pages, data, at };
}

export function folderWith(files) {
  const root = tempFolder();
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), bytes);
  }
  return root;
}

export const [red, blue] = [await solid('red'), await solid('blue')];
export const RED = [255, 0, 0, 255];
export const BLUE = [0, 0, 255, 255];

/** The first pixel of a reply's picture. */
export const colorOf = async (reply) => (await (await reply).picture()).at(0, 0);
