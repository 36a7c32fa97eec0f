import { expect, test } from '@jest/globals';
import { png, useViews } from './pages.js';

const open = useViews();

/** The code for printing loads after the views, so this notes when it listens. */
const before = `{
  const listen = addEventListener;
  globalThis.addEventListener = (type, ...rest) => {
    globalThis.hearsPrinting ||= type === 'beforeprint';
    listen(type, ...rest);
  };
}`;

/** The width in pixels of each picture in a PDF. */
const widthsIn = (pdf) =>
  [...pdf.toString('latin1').matchAll(/\/Subtype \/Image\s+\/Width (\d+)/g)].map(([, width]) =>
    Number(width),
  );

test('all lazy views are printed, as sharp as paper asks, and let go afterwards', async () => {
  const views = Array.from(
    { length: 20 },
    (_, i) => `<image-view src=/${i}.png width=100 height=100></image-view>`,
  );
  const { page } = await open({
    before,
    head: '<style>@media screen { image-view { margin-bottom: 3000px } }</style>',
    body: `<img id=into style="width: 50px; height: 50px">${views.join('')}`,
  });
  // An engine that takes a known time, since the browser waits only two seconds whatever the machine's load.
  await page.evaluate(async () => {
    const engine = new lib.FakeLoader();
    for (let i = 0; i <= 20; i++)
      engine.respond(`/${i}.png`, { color: `rgb(${i * 10} 0 0)`, width: 900, height: 900, delayMs: 100 });
    lib.ImageLoader.init({ engine });
    globalThis.views = [...document.querySelectorAll('image-view')];
    for (const view of views) view.reload();
    await Promise.all([lib.ImageLoader.with().url('/20.png').into(into), reach(views[0])]);
    await until(() => globalThis.hearsPrinting);
    await nextFrames(5);
  });
  const states = () => page.evaluate(() => views.map(({ state, result }) => result?.width ?? state));
  const onScreen = [100, ...Array(19).fill('waiting')];
  expect(await states()).toEqual(onScreen);
  for (const _time of ['first', 'second']) {
    expect(widthsIn(await page.pdf())).toEqual([150, ...Array(20).fill(300)]);
    await page.evaluate(() => until(() => views[0].result.width === 100 && views[19].state === 'waiting'));
    expect(await states()).toEqual(onScreen);
  }
});

test('a plain view prints its own file, and one with a filter never does', async () => {
  const files = await Promise.all(
    Array.from({ length: 21 }, (_, i) => png(`rgb(${i * 10} 0 0)`, 600 + i, 400)),
  );
  const { page } = await open({
    before,
    head: '<style>image-view { width: 100px } @media screen { image-view { margin-top: 3000px } }</style>',
    body: files.map((_, i) => `<image-view src=/${i}.png></image-view>`).join(''),
    routes: Object.fromEntries(files.map((file, i) => [`/${i}.png`, file])),
  });
  await page.evaluate(async () => {
    const blurred = new lib.ControllerBuilder().setImageRequest((request) => request.blur(5));
    document.body.lastElementChild.controller = blurred.build();
    await until(() => globalThis.hearsPrinting);
    await nextFrames(5);
  });
  const widths = widthsIn(await page.pdf()).filter((width) => width !== 300);
  expect(widths).toEqual(Array.from({ length: 20 }, (_, i) => 600 + i));
  const images = () =>
    [...document.body.children].filter((view) => view.shadowRoot.querySelector('img')).length;
  await expect(page.waitForFunction(`(${images})() === 0`)).resolves.toBeDefined();
});
