import { expect, test } from '@jest/globals';
import { colorsAt, held, png, useViews } from './pages.js';

/** Runs in the page. */
function entranceTools() {
  window.enter = (src, more, attributes) => {
    const view = add({ id: 'view', src, ...attributes });
    view.controller = new lib.ControllerBuilder().setImageRequest(more).build();
    return view;
  };
  window.loaded = (view) => new Promise((resolve) => view.addEventListener('load', () => resolve(view)));
  window.entranceOf = (view) => view.shadowRoot.querySelector('.picture:last-child').getAnimations()[0];
  /** What moves, and for how long. */
  window.motion = (view) => {
    const effect = entranceOf(view)?.effect;
    if (!effect) return 'none';
    const { offset, computedOffset, easing, composite, ...moving } = effect.getKeyframes()[0];
    return `${Object.keys(moving).sort()} ${effect.getTiming().duration}`;
  };
}

const openPage = useViews();
const open = (options) => openPage({ before: `(${entranceTools})()`, ...options });

test("a picture comes in as the request's animate() says: a preset, keyframes or a function", async () => {
  const { page } = await open({ routes: { '*': await png('blue') } });
  const seen = await page.evaluate(() => {
    const effects = [
      'crossFade',
      'zoom',
      'slide',
      'none',
      { rotate: ['90deg', '0deg'] },
      (element) => element.animate({ filter: ['blur(9px)', 'none'] }, 7000),
    ];
    const views = effects.map((effect, i) => enter(`/${i}.png`, (request) => request.animate(effect, 5000)));
    views.push(enter('/timed.png', (request) => request.animate('zoom'), { 'fade-duration': 4000 }));
    return Promise.all(views.map((view) => loaded(view).then(motion)));
  });
  expect(seen).toEqual([
    'opacity 5000',
    'opacity,scale 5000',
    'opacity,translate 5000',
    'none',
    'rotate 5000',
    'filter 7000',
    'opacity,scale 4000',
  ]);
});

test('a memory hit has no entrance, and nor has any picture under reduced motion', async () => {
  const { page } = await open();
  const countCalls = (src) =>
    page.evaluate(async (src) => {
      let calls = 0;
      await loaded(enter(src, (request) => request.animate(() => calls++)));
      return calls;
    }, src);
  const calls = [await countCalls('/red.png'), await countCalls('/red.png')];
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect([...calls, await countCalls('/blue.png')]).toEqual([1, 0, 0]);
});

test('the picture carries on the entrance of its preview, while the other layers stand still', async () => {
  const full = held(await png('blue'));
  const { page, element } = await open({ routes: { '/full.png': full } });
  await page.evaluate(async () => {
    const preview = lib.ImageLoader.with().url('/red.png');
    const more = (request) => request.thumbnail(preview).animate({ scale: [0.5, 0.5] }, 60_000);
    enter('/full.png', more, { 'placeholder-image': 'lime' });
    await until(() => pixel(view) === '100');
    entranceOf(view).currentTime = 5000;
  });
  full.open();
  await page.evaluate(() => until(() => view.state === 'loaded'));
  expect(await page.evaluate(() => entranceOf(view).currentTime)).toBeGreaterThanOrEqual(5000);
  expect(await colorsAt(element, [10, 10], [50, 50])).toBe('lime blue');
});

test('an entrance that throws fails the load with its cause, and leaves no picture', async () => {
  const { page } = await open();
  const seen = await page.evaluate(async () => {
    const broken = () => {
      throw new Error('no entry');
    };
    await reach(
      enter('/red.png', (request) => request.animate(broken)),
      'failed',
    );
    return [view.error.code, view.error.cause.message, pixel(view)];
  });
  expect(seen).toEqual(['TARGET_FAILED', 'no entry', 'none']);
});
