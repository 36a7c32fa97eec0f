import { expect, test } from '@jest/globals';
import { screenshotOf } from '../../../test-support/browser/pictures.js';
import { colorsAt, drawn, expectNear, png, useViews } from './pages.js';

const open = useViews();

test('a hierarchy has several backgrounds and overlays, and four radii', async () => {
  const { page, element } = await open({
    routes: {
      '/80.png': await png('lime', 80, 80),
      '/40.png': await png('yellow', 40, 40),
      '/20.png': await png('black', 20, 20),
    },
    body: '<image-view id=view></image-view>',
  });
  await page.evaluate(async () => {
    const centred = (image) => ({ image, scaleType: 'center' });
    view.hierarchy = new lib.HierarchyBuilder()
      .setBackgrounds([0xffff0000, centred('/80.png')])
      .setOverlays([centred('/40.png'), centred('/20.png')])
      .setActualImageScaleType('center')
      .setRoundingParams({ cornerRadius: [30, 0, 0, 30] })
      .build();
    view.src = '/blue.png';
    await reach(view);
  });
  expect(await colorsAt(element, [5, 50], [15, 50], [25, 50], [35, 50], [50, 50])).toBe(
    'red lime blue yellow black',
  );
  expect(await colorsAt(element, [2, 2], [97, 2], [97, 97], [2, 97])).toBe('white red red white');
  await page.evaluate(() => void view.hierarchy.setBackgroundImage('yellow').setOverlays(null));
  expect(await colorsAt(element, [5, 50], [15, 50], [50, 50])).toBe('yellow yellow blue');
});

test('a change shows in place in every view that shares the hierarchy, with no request', async () => {
  const { page } = await open({ body: '<image-view id=view src=/blue.png></image-view>'.repeat(2) });
  const started = await page.evaluate(async () => {
    const hierarchy = new lib.HierarchyBuilder().build();
    for (const each of view) each.hierarchy = hierarchy;
    await Promise.all([...view].map((each) => reach(each)));
    let count = 0;
    lib.ImageLoader.on('start', () => count++);
    hierarchy
      .setActualImageColorFilter(0x40ff0000)
      .setRoundingParams({ roundAsCircle: true, borderWidth: 6, borderColor: 'lime' })
      .setPlaceholderImage('red')
      .setFadeDuration(10);
    await nextFrames();
    return count;
  });
  expect(started).toBe(0);
  expect(await colorsAt(page, [3, 3], [3, 50], [3, 103], [3, 150])).toBe('white lime white lime');
  // tint·α + c·(1 − α), with α = 64/255
  expectNear((await screenshotOf(page)).at(50, 150), [64, 0, 191]);
});

test('the colour filter keeps transparency', async () => {
  const { page, element } = await open({
    routes: { '/glass.png': await png('#0000ff80') },
    body: '<image-view id=view src=/glass.png></image-view>',
  });
  await page.evaluate(() => view.hierarchy.setActualImageColorFilter('red') && reach(view));
  expectNear((await screenshotOf(element)).at(), [255, 127, 127]);
});

test('a new scale type or focus point needs no download, placeholder or load event', async () => {
  const halves = await drawn(400, 100, (x) => (x < 200 ? [255, 0, 0] : [0, 0, 255]));
  const { page, element, asked } = await open({
    routes: {
      '/halves.png': (_, response) => void response.setHeader('cache-control', 'max-age=0').end(halves),
    },
    body: '<image-view id=view src=/halves.png placeholder-image=lime></image-view>',
  });
  const change = (call, ...args) =>
    page.evaluate(
      async ([call, args]) => {
        await reach(view);
        const before = view.result;
        const seen = new Set();
        view.hierarchy[call](...args);
        await until(() => seen.add(shown(view)) && view.result !== before);
        return [...seen];
      },
      [call, args],
    );
  expect(await change('setActualImageFocusPoint', 1, 0.5)).toEqual(['image']);
  expect(await colorsAt(element, [5, 50], [95, 50])).toBe('blue blue');
  expect(await change('setActualImageScaleType', 'fitCenter')).toEqual(['image']);
  expect(await colorsAt(element, [5, 50], [95, 50], [50, 5])).toBe('red blue white');
  expect([asked('/halves.png'), await page.evaluate(() => events)]).toEqual([1, ['load']]);
});

test("the hierarchy outranks attributes, which outrank the request, which outranks the loader's options", async () => {
  const { page, element } = await open({ routes: { '/never.png': () => {} } });
  await page.evaluate(
    () => lib.ImageLoader.init({ placeHolder: 'black' }) && void add({ id: 'view', src: '/never.png' }),
  );
  expect(await colorsAt(element)).toBe('black');
  await page.evaluate(() => {
    view.controller = new lib.ControllerBuilder()
      .setImageRequest((request) => request.placeHolder('red'))
      .build();
  });
  expect(await colorsAt(element)).toBe('red');
  await page.evaluate(() => view.setAttribute('placeholder-image', 'lime'));
  expect(await colorsAt(element)).toBe('lime');
  await page.evaluate(() => void view.hierarchy.setPlaceholderImage('blue'));
  expect(await colorsAt(element)).toBe('blue');
  await page.evaluate(() => void view.hierarchy.setPlaceholderImage(null));
  expect(await colorsAt(element)).toBe('white');
});

test('what a builder has built does not change with the builder', async () => {
  const { page, element } = await open({ body: '<image-view id=view></image-view>' });
  await page.evaluate(() => {
    const builder = new lib.HierarchyBuilder().setPlaceholderImage('red');
    view.hierarchy = builder.build();
    builder.setPlaceholderImage('blue').build().setPlaceholderImage('lime');
  });
  expect(await colorsAt(element)).toBe('red');
});

test('a wrong argument is refused at the call, with what was expected', async () => {
  const { page } = await open({ body: '<image-view id=view></image-view>' });
  const messages = await page.evaluate(() => {
    const looks = new lib.HierarchyBuilder();
    const loads = new lib.ControllerBuilder();
    return [
      () => looks.setFadeDuration(-1),
      () => looks.setActualImageScaleType('cover'),
      () => looks.setActualImageFocusPoint(0.5, 2),
      () => looks.setActualImageColorFilter('reddish'),
      () => looks.setRoundingParams({ radius: 4 }),
      () => looks.setRoundingParams({ cornerRadius: [1, 2] }),
      () => looks.setPlaceholderImage(undefined),
      () => looks.setOverlays('red'),
      () => loads.setUri(7),
      () => loads.setImageRequest('/a.png'),
      () => loads.setTapToRetryEnabled('yes'),
      () => (view.hierarchy = looks),
      () => (view.controller = loads),
      () => (view.controller = lib.ImageLoader.with().url('/a.png').build()),
      () => (view.src = new Blob()),
      () => (view.loader = new lib.FakeLoader()),
    ].map((call) => {
      try {
        return call();
      } catch ({ code, message }) {
        return `${code} ${message.replace(/ \(.*\)/, '')}`;
      }
    });
  });
  expect(messages).toEqual(
    [
      'setFadeDuration(): expected milliseconds of 0 or more, got -1',
      'setActualImageScaleType(): expected a scale type, got "cover"',
      'setActualImageFocusPoint(): expected a y from 0 to 1, got 2',
      'setActualImageColorFilter(): expected a CSS colour or a 0xAARRGGBB number, got "reddish"',
      'setRoundingParams(): expected an object with roundAsCircle, cornerRadius, overlayColor, borderWidth, borderColor, got "radius"',
      'setRoundingParams(): expected one radius or four, got 2',
      'setPlaceholderImage(): expected a colour, a URL, a hash, a request or null, got undefined',
      'setOverlays(): expected an array or null, got "red"',
      'setUri(): expected a URL, a Blob or null, got 7',
      'setImageRequest(): expected a request builder, a built request or a function, got "/a.png"',
      'setTapToRetryEnabled(): expected true or false, got "yes"',
      'hierarchy: expected the result of HierarchyBuilder.build(), got an object',
      'controller: expected the result of ControllerBuilder.build(), got an object',
      'controller: expected the result of ControllerBuilder.build(), got an object',
      'src: expected a URL, got an object',
      'loader: expected the result of ImageLoader.create(), got an object',
    ].map((message) => `INVALID_REQUEST ${message}`),
  );
});
