import { execFileSync } from 'node:child_process';
import { ImageLoader } from '@imageloader/core';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import sharp from 'sharp';
import { sleep, until } from '../../../../test-support/waiting.js';
import { worstError } from '../fixtures/card.js';
import { drawing } from '../fixtures/drawings.js';
import { bytesOf } from '../fixtures/samples.js';
import { ENGINES, failureOf } from './engines.js';

/** It would take many minutes. */
const SLOW = drawing(
  `<filter id="f"><feTurbulence baseFrequency=".05" numOctaves="9"/></filter>${'<rect width="900" height="900" filter="url(#f)"/>'.repeat(2000)}`,
  '',
  'width="900" height="900"',
);

const loaders = [];
afterEach(() => Promise.all(loaders.splice(0).map((loader) => loader.dispose())));

function create(engine, limits = {}) {
  loaders.push(ImageLoader.create({ engine, limits, cacheSizeInM: 0 }));
  const loader = loaders.at(-1);
  return (bytes) => loader.with().bytes(bytes);
}

/** Waits until all threads of this process together use next to no CPU. */
async function untilIdle() {
  for (let tries = 0; ; tries++) {
    const before = process.cpuUsage();
    await sleep(500);
    if (process.cpuUsage(before).user < 10_000) return;
    expect(tries).toBeLessThan(20);
  }
}

describe.each(ENGINES)('%s', (engine) => {
  test('a cancelled drawing gives its thread back, and holds up no other file meanwhile', async () => {
    const load = create(engine);
    const slow = load(SLOW).asBitmap();
    await sleep(1500);
    expect(worstError(await load(bytesOf('24-bit BMP')).asBitmap())).toBe(0);
    slow.cancel();
    expect((await failureOf(slow)).code).toBe('CANCELLED');
    await untilIdle();
    expect(worstError(await load(bytesOf('SVG')).asBitmap())).toBe(0);
  });

  test('a drawing that passes maxRenderMs is ended, and refused at any size for a minute', async () => {
    const load = create(engine, { maxRenderMs: 1500 });
    const tookTooLong = {
      code: 'TIMEOUT',
      message: expect.stringMatching(/^rendering .* limits.maxRenderMs \(1500\)/),
    };
    expect(await failureOf(load(SLOW).asBitmap())).toEqual(tookTooLong);
    await untilIdle();
    expect(await failureOf(load(SLOW).override(800).toBuffer())).toEqual({
      code: 'TIMEOUT',
      message: expect.stringContaining('is refused for a minute'),
    });
    const later = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 61_000);
    const again = await failureOf(load(SLOW).asBitmap());
    later.mockRestore();
    expect(again).toEqual(tookTooLong);
  });
});

const photo = await sharp({
  create: {
    width: 3000,
    height: 3000,
    channels: 3,
    background: 'grey',
    noise: { type: 'gaussian', mean: 128, sigma: 40 },
  },
})
  .jpeg()
  .toBuffer();

test.each(ENGINES)(
  'on %s, a slow AVIF encode is ended, and leaves no thread or process at work',
  async (engine) => {
    const failure = await failureOf(
      create(engine, { maxRenderMs: 2500 })(photo).format('avif', { quality: 90 }).toBuffer(),
    );
    expect(failure.code).toBe('TIMEOUT');
    await untilIdle();
    const commands = () => `${execFileSync('ps', ['-ww', '-A', '-o', 'ppid=,args='])}`.split('\n');
    if (process.platform !== 'win32')
      await until(
        () =>
          !commands().some(
            (line) => Number.parseInt(line, 10) === process.pid && line.includes('createRequire'),
          ),
      );
  },
);

test('a photo that ran out of time in one form is still served in another', async () => {
  const load = create('sharp', { maxRenderMs: 3000 });
  const asAvif = () => failureOf(load(photo).format('avif', { quality: 90 }).toBuffer());
  expect((await asAvif()).code).toBe('TIMEOUT');
  expect((await asAvif()).message).toContain('is refused');
  expect((await load(photo).override(20).toBuffer()).width).toBe(20);
});

test('a time limit changes no picture that is made within it', async () => {
  const make = (limits) =>
    create('sharp', limits)(bytesOf('PNG with alpha')).override(1024).format('avif').toBuffer();
  const [plain, timed] = [await make({}), await make({ maxRenderMs: 100_000 })];
  expect(Buffer.from(timed.data).equals(Buffer.from(plain.data))).toBe(true);
});
