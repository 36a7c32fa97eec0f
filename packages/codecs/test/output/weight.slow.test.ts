import { describe, expect, test } from '@jest/globals';
import sharp from 'sharp';
import { ENGINES, loaderFor } from '../engines/engines.js';
import { times } from '../fixtures/binary.js';
import { drawn, meanError, photo, rgbaOf, screenshot } from './pictures.js';

const ALL = { animated: true };
const joined = async (frames) =>
  sharp(await Promise.all(frames.map((frame) => frame.png().toBuffer())), { join: ALL });
const onGrey = (image) => image.flatten({ background: '#888' }).raw().toBuffer();

/** Two balls, far apart, that move over a backdrop. */
const balls = (backdrop) =>
  joined(
    times(6, (n) =>
      drawn(192, 128, (x, y) => {
        const isBall = Math.hypot(x - 14 - 9 * n, y - 14) < 11 || Math.hypot(x - 176 + 9 * n, y - 112) < 11;
        return isBall ? [230, 40 * n, 30] : backdrop(x, y);
      }),
    ),
  );
const scene = await photo(192, 128).blur(1).raw().toBuffer();
const ANIMATIONS = {
  'over a photo': await (await balls((x, y) => scene.subarray((y * 192 + x) * 3, (y * 192 + x + 1) * 3)))
    .webp({ lossless: true })
    .toBuffer(),
  'over lines': await (await balls((_, y) => (y % 16 ? [250, 250, 250] : [0, 60, 200]))).gif().toBuffer(),
  'over nothing': await (await balls(() => [0, 0, 0, 0])).gif().toBuffer(),
};
const CASES = Object.keys(ANIMATIONS).flatMap((name) => ['gif', 'webp'].map((format) => [name, format]));

describe.each(ENGINES)('on %s', (engine) => {
  const from = loaderFor(engine);

  test.each(CASES)("balls that move %s are no heavier as %s than plain sharp's", async (name, format) => {
    const resized = () => sharp(ANIMATIONS[name], ALL).resize(96);
    const { data } = await from(ANIMATIONS[name]).override(96).format(format).toBuffer();
    const [plain, wanted] = [await resized().toFormat(format).toBuffer(), await onGrey(resized())];
    const errorOf = async (file) => meanError(await onGrey(sharp(file, ALL)), wanted);
    expect(data.length).toBeLessThanOrEqual(plain.length);
    expect(await errorOf(data)).toBeLessThan((await errorOf(plain)) + 1);
  });

  test.each([
    ['png', 360],
    ['gif', 360],
  ])('a screenshot as a palette %s gets no heavier at %i of 480 pixels', async (format, width) => {
    const source = await screenshot().toFormat(format, { palette: true, dither: 0 }).toBuffer();
    const result = await from(source).override(width).toBuffer();
    const exact = await from(source).override(width).format('png').toBuffer();
    expect(result.format).toBe(format);
    expect(result.data.length).toBeLessThanOrEqual(source.length);
    expect(meanError(await rgbaOf(result.data), await rgbaOf(exact.data))).toBeLessThanOrEqual(2);
  });
});

describe('what only stores changes', () => {
  const from = loaderFor('sharp');
  let state = 1;
  const random = (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
  /** Patches of noise and of nothing, each frame on top of the last. Some frames repeat. */
  function patchwork(colors, alphas) {
    const [width, height] = [131, 97];
    const screen = times(width * height, () => [0, 0, 0, 0]);
    return joined(
      times(12, (n) => {
        for (let patch = 0; patch < (n + 2) % 4; patch++) {
          const [left, top, side, alpha] = [
            random(90),
            random(60),
            1 + random(90),
            alphas[random(alphas.length)],
          ];
          for (let y = top; y < Math.min(top + side, height); y++)
            for (let x = left; x < Math.min(left + side, width); x++)
              screen[y * width + x] = alpha ? [random(colors), 200, 7, alpha] : [0, 0, 0, 0];
        }
        // So that libvips merges no frames. The test crops it off.
        return drawn(width + 1, height, (x, y) => (x < width ? screen[y * width + x] : [n, 0, 0]));
      }),
    );
  }

  test.each([
    ['gif', 2, {}, [0, 255, 255]],
    ['gif', 17, {}, [0, 255, 255]],
    ['gif', 255, {}, [255]],
    ['webp', 255, { lossless: true }, [0, 90, 255, 255]],
  ])('gives back every pixel of a %s of %i colours', async (format, colors, options, alphas) => {
    const source = await (await patchwork(colors, alphas)).webp({ lossless: true }).toBuffer();
    const area = { width: 131, height: 97 };
    const { data } = await from(source)
      .crop({ x: 0, y: 0, ...area })
      .format(format, options)
      .toBuffer();
    const wanted = await onGrey(sharp(source, ALL).extract({ left: 0, top: 0, ...area }));
    expect((await onGrey(sharp(data, ALL))).equals(wanted)).toBe(true);
  });

  test.each(['gif', 'webp'])('does not let a slow fade fall behind in a %s', async (format) => {
    const frames = times(20, (n) => drawn(32, 32, (x) => times(3, () => 100 + n + (x > 15 ? x : 0))));
    const source = await (await joined(frames)).webp({ lossless: true }).toBuffer();
    const { data } = await from(source).format(format, { quality: 75 }).toBuffer();
    const last = (file) => onGrey(sharp(file, { page: 19 }));
    expect(meanError(await last(data), await last(source))).toBeLessThanOrEqual(2);
  });
});
