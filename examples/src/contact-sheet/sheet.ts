import { createRequire } from 'node:module';
import type { Pixels } from '@imageloader/core';
import { type Canvas, createCanvas, GlobalFonts, ImageData, type SKRSContext2D } from '@napi-rs/canvas';

// A font of our own, since a server may have none.
GlobalFonts.registerFromPath(
  createRequire(import.meta.url).resolve('@fontsource/inter/files/inter-latin-500-normal.woff2'),
  'Label',
);

export const TILE = { width: 200, height: 150 };
const GAP = 6;
const MARGIN = 28;

export interface Tile {
  readonly pixels: Pixels;
  readonly caption?: string;
}

/** Tiles that stand side by side under one label. */
export interface Group {
  readonly label: string;
  readonly tiles: readonly Tile[];
}

function write(pen: SKRSContext2D, text: string, x: number, y: number, size: number, color: string): void {
  pen.font = `${size}px Label`;
  pen.fillStyle = color;
  pen.fillText(text, x, y);
}

/** On a chequered ground, which shows what is transparent. */
function drawTile(pen: SKRSContext2D, { width, height, data }: Pixels, x: number, y: number): void {
  for (let row = 0; row < TILE.height / 10; row++) {
    for (let column = 0; column < TILE.width / 10; column++) {
      pen.fillStyle = (row + column) % 2 ? '#262a33' : '#1e212a';
      pen.fillRect(x + column * 10, y + row * 10, 10, 10);
    }
  }
  const tile = createCanvas(width, height);
  tile.getContext('2d').putImageData(new ImageData(data, width, height), 0, 0);
  pen.drawImage(tile, x + Math.floor((TILE.width - width) / 2), y + Math.floor((TILE.height - height) / 2));
}

export function drawSheet(
  groups: readonly Group[],
  columns: number,
  heading: readonly string[] = [],
): Canvas {
  const tiles = groups[0]?.tiles ?? [];
  const cell = {
    width: tiles.length * (TILE.width + GAP) - GAP + MARGIN,
    height: TILE.height + (tiles[0]?.caption ? 62 : 44),
  };
  const top = MARGIN + heading.length * 32;
  const canvas = createCanvas(
    MARGIN + columns * cell.width,
    top + Math.ceil(groups.length / columns) * cell.height + MARGIN / 2,
  );
  const pen = canvas.getContext('2d');
  pen.fillStyle = '#14161c';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  for (const [i, line] of heading.entries())
    write(pen, line, MARGIN, MARGIN + 20 + i * 28, i ? 15 : 24, i ? '#9aa3b5' : '#fff');
  for (const [i, { label, tiles }] of groups.entries()) {
    const left = MARGIN + (i % columns) * cell.width;
    const y = top + Math.floor(i / columns) * cell.height;
    write(pen, label, left, y + 14, 14, '#eef1f7');
    for (const [column, { pixels, caption }] of tiles.entries()) {
      const x = left + column * (TILE.width + GAP);
      drawTile(pen, pixels, x, y + 24);
      if (caption) write(pen, caption, x, y + TILE.height + 41, 12, '#9aa3b5');
    }
  }
  return canvas;
}
