import assert from 'node:assert/strict';
import sharp, { type Sharp } from 'sharp';
import { meanDifference } from '../../corpus/grid.js';

/** A load in a probe: its file or its pixels in base64, or its error. */
export interface Outcome {
  readonly engine: string;
  readonly width: number;
  readonly height: number;
  readonly data: string;
  readonly error?: string;
}

export function bytesOf({ data, error }: Outcome): Buffer {
  assert.equal(error, undefined);
  return Buffer.from(data, 'base64');
}

export async function pixelsOf(image: Sharp) {
  const { data, info } = await image.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

async function differenceOf(a: Sharp, b: Sharp, width: number, height: number): Promise<number> {
  const small = async (image: Sharp) => {
    const flat = sharp(await image.png({ compressionLevel: 0 }).toBuffer()).flatten({ background: 'white' });
    return [...(await flat.resize(width, height, { fit: 'fill' }).toColourspace('srgb').raw().toBuffer())];
  };
  return meanDifference(await small(a), await small(b));
}

/** That a file or a screenshot shows this picture, whatever its size. */
export async function assertShows(file: Uint8Array, expected: Sharp, tolerance = 5): Promise<void> {
  const difference = await differenceOf(sharp(file), expected, 24, 16);
  assert.ok(difference < tolerance, `the picture is off by a mean of ${difference.toFixed(1)}`);
}

/** The README's call, against plain sharp. */
export async function assertMainJob(outcome: Outcome, source: Uint8Array): Promise<void> {
  const fitted = await pixelsOf(sharp(source).rotate().resize(800, 600, { fit: 'inside' }));
  const { width, height, data } = await pixelsOf(sharp(bytesOf(outcome)));
  assert.deepEqual([width, height, data[3]], [fitted.width, fitted.height, 0]);
  const expected = sharp(fitted.data, { raw: { width, height, channels: 4 } }).blur({
    sigma: 16.6,
    minAmplitude: 0.01,
  });
  const difference = await differenceOf(sharp(bytesOf(outcome)), expected, (width / 2) | 0, (height / 2) | 0);
  assert.ok(difference < 3, `the picture is off by a mean of ${difference.toFixed(1)}`);
}

/** The middle of a picture as a square with round corners. With no radius, a circle. */
export function rounded(image: Sharp, side: number, radius = side / 2): Sharp {
  const mask = `<svg width="${side}" height="${side}"><rect width="100%" height="100%" rx="${radius}"/></svg>`;
  return image.resize(side, side).composite([{ input: Buffer.from(mask), blend: 'dest-in' }]);
}
