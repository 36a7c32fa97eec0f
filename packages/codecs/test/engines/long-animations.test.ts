import { describe, expect, test } from '@jest/globals';
import { times } from '../fixtures/binary.js';
import { COLORS, DELAYS, frameColors, pixelAt, worstError } from '../fixtures/card.js';
import { gif, recording } from '../fixtures/gif.js';
import { madeFile } from '../fixtures/samples.js';
import { ENGINES, failureOf, loaderFor, played } from './engines.js';

const asWebp = async (request) => played(await request.format('webp', { quality: 100 }).toBuffer());
const near = (color) => color.map((value) => expect.closeTo(value, -1.3));

describe.each(ENGINES)('%s', (engine) => {
  const load = loaderFor(engine);

  test.each([
    ['animated.jxl', [], 3],
    ['sequence.avif', [], 0],
    ['sequence-small.avif', [], 0],
    ['sequence-odd.avif', [], 0],
    ['sequence-alpha.avif', [255, 0, 128], 0],
  ])('%s keeps its frames, delays and plays', async (name, alphas, plays) => {
    const { frames, delay, loop } = await asWebp(load(madeFile(name)));
    expect({ delay, loop }).toEqual({ delay: DELAYS, loop: plays });
    for (const [n, frame] of frames.entries()) {
      const colors = frameColors(n).map((color, i) => [...color, alphas[(i + n) % 8] ?? 255]);
      expect(worstError(frame, colors)).toBeLessThanOrEqual(8);
    }
  });

  test('a recording of more pixels than maxPixels is resized, with each change in its place', async () => {
    const { frames } = await asWebp(load(recording(2000, 4000, 34)).override(100));
    expect(frames).toHaveLength(34);
    for (const n of [1, 17, 33]) {
      const squares = times(10, (i) => pixelAt(frames[n], 10 * i + 5, 5)).map(([, , , alpha]) => alpha);
      expect(squares).toEqual(times(10, (i) => (i === n % 10 ? 255 : 0)));
      expect(pixelAt(frames[n], 10 * (n % 10) + 5, 5)).toEqual(near([...COLORS[n % 8], 255]));
    }
  });

  const capped = loaderFor(engine, { limits: { maxAnimationPixels: 64 * 64 * 5 } });
  const raised = loaderFor(engine, { limits: { maxPixels: 64 * 64, maxAnimationPixels: 64 * 64 * 6 } });
  const six = gif(
    64,
    64,
    times(6, (n) => ({ indexAt: () => n })),
  );

  test('maxAnimationPixels caps the source, and maxPixels still caps the output', async () => {
    expect(await failureOf(capped(six).override(8).toBuffer())).toEqual({
      code: 'LIMIT_EXCEEDED',
      message: expect.stringContaining('maxAnimationPixels (20480)'),
    });
    expect((await raised(six).override(8).toBuffer()).frames).toBe(6);
    expect((await failureOf(raised(six).toBuffer())).message).toMatch(/the output .* limits.maxPixels/);
  });
});

describe('an AVIF sequence', () => {
  const load = loaderFor('sharp');

  test('has each frame right, across key frames and from one batch to the next', async () => {
    const { frames } = await played(
      await load(madeFile('sequence-long.avif')).override(16).format('gif').toBuffer(),
    );
    const errors = frames.map((frame, n) => Math.abs(pixelAt(frame, 2, 8)[0] - (n % 250)));
    expect(errors).toHaveLength(300);
    expect(Math.max(...errors)).toBeLessThanOrEqual(2);
  });

  test('has no line of the next frame’s colour along an edge', async () => {
    const { frames } = await played(await load(madeFile('sequence.avif')).format('gif').toBuffer());
    expect(pixelAt(frames[1], 16, 0)).toEqual(near([...frameColors(1)[0], 255]));
    expect(pixelAt(frames[1], 112, 63)).toEqual(near([...frameColors(1)[7], 255]));
  });
});
