import { BasePostprocessor } from '@imageloader/core';
import { describe, expect, test } from '@jest/globals';
import { times } from '../fixtures/binary.js';
import { COLORS, pixelAt, worstError } from '../fixtures/card.js';
import { gif } from '../fixtures/gif.js';
import { ANIMATIONS, DELAYS, frameColors } from '../fixtures/samples.js';
import { ENGINES, failureOf, loaderFor, played } from './engines.js';

const PAIRS = Object.keys(ANIMATIONS).flatMap((from) => ['gif', 'webp'].map((to) => [from, to]));

class Invert extends BasePostprocessor {
  getName() {
    return 'invert';
  }

  process({ data }) {
    for (let i = 0; i < data.length; i++) if (i % 4 < 3) data[i] = 255 - data[i];
  }
}

describe.each(ENGINES)('%s', (engine) => {
  const load = loaderFor(engine);

  test.each(PAIRS)(
    '%s to %s keeps frames, delays and plays through a resize and a blur',
    async (from, to) => {
      for (const plays of [0, 1, 3]) {
        const result = await load(await ANIMATIONS[from](plays))
          .override(128)
          .blur(4)
          .format(to, { quality: 95 })
          .toBuffer();
        const { frames, delay, loop } = await played(result);
        expect({ frames: result.frames, delay, loop }).toEqual({ frames: 3, delay: DELAYS, loop: plays });
        for (const [n, frame] of frames.entries()) {
          expect(worstError(frame, frameColors(n))).toBeLessThanOrEqual(8);
          // Two pixels from the border, a blurred square already has some of its neighbour's colour.
          const [middle, edge] = [pixelAt(frame, 16, 16), pixelAt(frame, 30, 16)];
          expect(Math.max(...times(3, (c) => Math.abs(middle[c] - edge[c])))).toBeGreaterThan(20);
        }
      }
    },
  );

  test.each(['gif', 'webp'])('a postprocessor and a shape reach every frame of a %s', async (format) => {
    const request = load(ANIMATIONS.gif(0))
      .postprocessor(new Invert())
      .rectRoundCorner(8)
      .format(format, { quality: 95 });
    const { frames, delay } = await played(await request.toBuffer());
    expect(delay).toEqual(DELAYS);
    for (const [n, frame] of frames.entries()) {
      expect(
        worstError(
          frame,
          frameColors(n).map((color) => color.map((value) => 255 - value)),
        ),
      ).toBeLessThanOrEqual(8);
      expect(pixelAt(frame, 0, 0)[3]).toBe(0);
    }
  });

  test.each(Object.keys(ANIMATIONS))('a still of a %s is its first frame, and says so', async (from) => {
    const bytes = await ANIMATIONS[from](0);
    for (const request of [load(bytes).dontAnimate(), load(bytes).format('png')]) {
      const result = await request.toBuffer();
      const { frames } = await played(result);
      expect([result.frames, frames.length]).toEqual([1, 1]);
      expect(worstError(frames[0])).toBeLessThanOrEqual(6);
    }
  });

  test.each(['gif', 'webp'])(
    'in a %s, a moving dot leaves no trail and a repeated frame stays',
    async (format) => {
      const places = [0, 1, 1, 2];
      const dots = places.map((place) => ({
        delay: 50,
        dispose: 2,
        transparent: 7,
        indexAt: (x) => (x >> 3 === place ? 0 : 7),
      }));
      const result = await load(gif(24, 8, dots))
        .invertFilter()
        .format(format)
        .toBuffer();
      const { frames, delay } = await played(result);
      expect(frames.map((frame) => times(3, (i) => pixelAt(frame, 8 * i + 4, 4)[3]))).toEqual(
        places.map((place) => times(3, (i) => (i === place ? 255 : 0))),
      );
      expect([result.frames, delay]).toEqual([4, [50, 50, 50, 50]]);
    },
  );

  const strict = loaderFor(engine, { limits: { maxFrames: 50, maxPixels: 148 * 148 * 40 } });
  const manyFrames = (count) =>
    gif(
      148,
      148,
      times(count, (n) => ({ width: 1, height: 1, indexAt: () => n % 8 })),
    );

  test('a small GIF with too many frames or pixels is refused by the name of the limit', async () => {
    expect(await failureOf(strict(manyFrames(51)).toBuffer())).toEqual({
      code: 'LIMIT_EXCEEDED',
      message: expect.stringContaining('maxFrames'),
    });
    expect(await failureOf(strict(manyFrames(41)).toBuffer())).toEqual({
      code: 'LIMIT_EXCEEDED',
      message: expect.stringContaining('maxPixels'),
    });
  });

  test('such a GIF still gives its first frame, and its info', async () => {
    for (const bytes of [manyFrames(51), manyFrames(41)]) {
      expect((await failureOf(strict(bytes).override(8).toBuffer())).message).toContain('dontAnimate()');
      expect((await strict(bytes).dontAnimate().toBuffer()).frames).toBe(1);
      expect((await strict(bytes).format('png').toBuffer()).frames).toBe(1);
      expect(pixelAt(await strict(bytes).asBitmap(), 0, 0)).toEqual([...COLORS[0], 255]);
    }
    expect((await strict(manyFrames(51)).info()).frames).toBe(51);
  });
});
