// `npm run docs:pictures`: draws the manual's pictures of filters, shapes, edits and scale modes, with the library itself.
import { mkdirSync, writeFileSync } from 'node:fs';
import { ImageLoader, type RequestBuilder, ScaleMode } from '@imageloader/core';
import { EDITS } from '../../examples/src/contact-sheet/edits.js';
import { OPERATIONS } from '../../examples/src/contact-sheet/operations.js';
import { drawSheet, TILE } from '../../examples/src/contact-sheet/sheet.js';
import { drawSample } from '../../examples/src/sample-photo.js';

const folder = new URL('../../docs/images/', import.meta.url);
const loader = ImageLoader.create({ cacheSizeInM: 0 });

async function draw(
  name: string,
  columns: number,
  requests: [label: string, request: RequestBuilder][],
): Promise<void> {
  const groups = await Promise.all(
    requests.map(async ([label, request]) => ({ label, tiles: [{ pixels: await request.asBitmap() }] })),
  );
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL(name, folder), await drawSheet(groups, columns).encode('webp', 88));
}

const photo = loader
  .with()
  .bytes(await drawSample(0, 1600, 1200))
  .override(TILE.width, TILE.height);
await draw(
  'filters.webp',
  5,
  Object.entries(OPERATIONS).map(([label, apply]) => [label, apply(photo.clone())]),
);
await draw(
  'editing.webp',
  5,
  Object.entries(EDITS).map(([label, apply]) => [label, apply(photo.clone())]),
);

const panorama = loader
  .with()
  .bytes(await drawSample(0, 300, 110))
  .override(TILE.width, TILE.height)
  .focusPoint(0.1, 0.5)
  .pad();
await draw(
  'scale-modes.webp',
  5,
  Object.entries(ScaleMode).map(([label, mode]) => [label, panorama.clone().scale(mode)]),
);
