import type { Limits, Size } from '@imageloader/core/engine';

/** From about this many pixels, Skia can take over a second. */
const SLOW_FROM = { decode: 50_000_000, jpeg: 50_000_000, png: 8_000_000, webp: 6_000_000 };

/** Nothing can stop Skia, so under a time limit its long jobs go to the codecs, whose threads can be ended. */
export function isTooSlowForSkia(job: string, { width, height }: Size, limits: Limits | undefined): boolean {
  return Number.isFinite(limits?.maxRenderMs) && width * height >= SLOW_FROM[job as keyof typeof SLOW_FROM];
}
