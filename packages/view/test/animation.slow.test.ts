import { expect, test } from '@jest/globals';
import sharp from 'sharp';
import { png, useViews } from './pages.js';

const open = useViews();

async function openGif(attributes, options = {}) {
  const frames = await Promise.all(['red', 'lime', 'blue'].map((color) => png(color)));
  const gif = await sharp(frames, { join: { animated: true } })
    .gif({ delay: [40, 40, 40], loop: 0 })
    .toBuffer();
  const { page } = await open({
    routes: { '/a.gif': gif },
    body: `<image-view id=view src=/a.gif ${attributes}></image-view><div style="height: 5000px"></div>`,
    ...options,
  });
  /** The colours that it goes through: all three if it is to play, else whatever 300 ms bring. */
  const watch = (moving) =>
    page.evaluate(async (moving) => {
      await nextFrames(3);
      await reach(view);
      const [seen, end] = [new Set(), Date.now() + 300];
      await until(() => seen.add(pixel(view)) && (moving ? seen.size === 3 : Date.now() > end));
      return [...seen].sort();
    }, moving);
  return { page, watch };
}

const ALL = ['001', '010', '100'];

test('an animation shows its first frame until play(), and holds at pause()', async () => {
  const { page, watch } = await openGif('');
  expect([await watch(false), await page.evaluate(() => [view.paused, view.result.frames])]).toEqual([
    ['100'],
    [true, 3],
  ]);
  await page.evaluate(() => view.play());
  expect([await watch(true), await page.evaluate(() => view.paused)]).toEqual([ALL, false]);
  await page.evaluate(() => view.pause());
  expect(await watch(false)).toHaveLength(1);
});

test('auto-play-animations plays, filters and all, and stops when it is taken away', async () => {
  const { page, watch } = await openGif('auto-play-animations');
  expect(await watch(true)).toEqual(ALL);
  await page.evaluate(() => {
    view.controller = new lib.ControllerBuilder()
      .setImageRequest((request) => request.invertFilter())
      .build();
  });
  expect(await watch(true)).toEqual(['011', '101', '110']);
  await page.evaluate(() => view.removeAttribute('auto-play-animations'));
  expect(await watch(false)).toHaveLength(1);
});

test('an animation rests off screen, and outlives the memory cache and a resize', async () => {
  const { page, watch } = await openGif('');
  await page.evaluate(() => view.play());
  await watch(true);
  await page.evaluate(() => scrollTo(0, 300));
  expect(await watch(false)).toHaveLength(1);
  await page.evaluate(() => {
    scrollTo(0, 0);
    lib.ImageLoader.clearMemory();
    view.style.height = '50px';
    return until(() => view.result.height < view.result.width);
  });
  expect(await watch(true)).toEqual(ALL);
});

test('with reduced motion nothing plays, fades or turns by itself, but play() still works', async () => {
  const { page, watch } = await openGif('auto-play-animations', { context: { reducedMotion: 'reduce' } });
  expect(await watch(false)).toEqual(['100']);
  await page.evaluate(() => view.play());
  expect(await watch(true)).toEqual(ALL);
  const running = await page.evaluate(async () => {
    const other = add({
      src: '/red.png',
      loading: 'eager',
      'progress-bar-image': 'blue',
      'progress-bar-auto-rotate-interval': 500,
    });
    await null;
    const loading = [other.state, other.shadowRoot.getAnimations().length];
    await new Promise((resolve) => (other.onload = resolve));
    return [...loading, other.shadowRoot.getAnimations().length];
  });
  expect(running).toEqual(['loading', 0, 0]);
});
