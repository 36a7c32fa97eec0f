// Nothing in this process can cancel libvips, so a pipeline that looks long runs in a process that can be ended.
import type { EncodedImage, EncodeOptions, RenderContext, Size } from '@imageloader/core/engine';
import { isSingleScan } from '@imageloader/core/internal';
import type { Sharp } from 'sharp';
import { type Output, runInChild } from './child-process.js';

/** What can end a render early. */
export type Stop = Partial<Pick<RenderContext, 'limits' | 'signal'>>;

/** The longest timeout that sharp takes. */
const MAX_SECONDS = 3600;

/** Beside this much work, the tenth of a second in which a process starts costs little. */
const LONG_MS = 1000;

/** Rough milliseconds for each megapixel of a photo. */
const READING = { jpeg: 8, avif: 50, other: 25 };
const WRITING: Record<string, number> = { jpeg: 10, png: 120, webp: 170, gif: 1000, avif: 2000 };

/** Trellis quantisation makes a JPEG as slow to write as a WebP. */
const SMALLEST_JPEG = 150;

const expectedMs = new WeakMap<Sharp, number>();

function expect(image: Sharp, { width, height }: Size, msEach: number): Sharp {
  expectedMs.set(image, (expectedMs.get(image) ?? 0) + (msEach * width * height) / 1e6);
  return image;
}

/** Notes that the pipeline reads this file. */
export function reading(image: Sharp, { header, bytes }: EncodedImage): Sharp {
  const isQuick = header.format === 'jpeg' && isSingleScan(bytes);
  return expect(image, header, READING[isQuick ? 'jpeg' : header.format === 'avif' ? 'avif' : 'other']);
}

/** Notes that the pipeline writes such a file. */
export function writing(image: Sharp, size: Size, { format, effort }: EncodeOptions): Sharp {
  return expect(image, size, format === 'jpeg' && effort === 'smallest' ? SMALLEST_JPEG : WRITING[format]!);
}

export async function run(image: Sharp, { limits, signal }: Stop): Promise<Output> {
  signal?.throwIfAborted();
  // For a pipeline that is slower than it looks, or has no process of its own.
  if (Number.isFinite(limits?.maxRenderMs))
    image.timeout({ seconds: Math.min(Math.ceil(limits!.maxRenderMs! / 1000), MAX_SECONDS) });
  const isLong = (expectedMs.get(image) ?? 0) >= LONG_MS;
  const output = isLong && signal ? await runInChild(image, signal) : undefined;
  return output ?? image.toBuffer({ resolveWithObject: true });
}
