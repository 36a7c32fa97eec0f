import type { FrameStream, Size } from '@imageloader/core/engine';
import { words } from '@imageloader/core/internal';
import { GIFEncoder } from 'gifenc';
import { toIndexed } from './palette.js';

const KEEP = 1;
const CLEAR = 2;
const MAX_COUNT = 65535;

interface Held extends Size {
  /** Opaque colours, and 0 for a transparent pixel. */
  readonly colors: Int32Array;
  readonly delay: number;
}

/** Holds one frame back, because how a frame is disposed of depends on the next. */
export async function encode({ frames, plays }: FrameStream): Promise<Uint8Array> {
  const gif = GIFEncoder();
  const toTicks = clock();
  // The file counts the repeats after the first play, and has no count at all for a single play.
  const repeat = plays === 1 ? -1 : Math.min(Math.max(plays - 1, 0), MAX_COUNT);
  let shown: Int32Array | undefined;
  const write = ({ colors, width, height, delay }: Held, dispose: number) => {
    const changes = shown ? colors.map((color, i) => (color === shown![i] ? 0 : color)) : colors;
    const { indexes, palette } = toIndexed(changes);
    // Some players clear to the background colour unless the cleared frame has a transparent index.
    const transparent = changes.includes(0) || dispose === CLEAR;
    const transparentIndex = palette.length - 1;
    gif.writeFrame(indexes, width, height, {
      palette,
      transparent,
      transparentIndex,
      dispose,
      repeat,
      delay: toTicks(delay) * 10,
    });
    shown = dispose === KEEP ? colors : undefined;
  };

  let held: Held | undefined;
  for await (const { pixels, delay } of frames) {
    const colors = words(pixels).map((color) => (color >>> 31 ? color | 0xff000000 : 0));
    if (held) write(held, held.colors.some((color, i) => color && !colors[i]) ? CLEAR : KEEP);
    held = { width: pixels.width, height: pixels.height, colors, delay };
  }
  if (held) write(held, held.colors.includes(0) ? CLEAR : KEEP);
  gif.finish();
  return gif.bytes();
}

/** Rounds delays to hundredths of a second and carries the rest, so that the whole keeps its length. */
function clock(): (delay: number) => number {
  let owed = 0;
  return (delay) => {
    // Browsers stretch a delay of one tick or none to ten.
    if (delay < 20) return delay > 10 ? 2 : Math.round(delay / 10);
    const ticks = Math.round((delay + owed) / 10);
    owed += delay - ticks * 10;
    return Math.min(ticks, MAX_COUNT);
  };
}
