import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Image, useImage } from '@imageloader/view/react';
import { expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { gate } from '../../../test-support/waiting.js';
import { colorsAt, held, packageFolder, png, useViews } from './pages.js';

/** `render()` commits at once, under StrictMode. What React or the library complains of is kept in `complaints`. */
const entry = `
  import { StrictMode } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot, hydrateRoot } from 'react-dom/client';
  import { ImageLoader } from '@imageloader/core';
  export { ImageLoader };
  export { FakeLoader } from '@imageloader/core/testing';
  export { createElement as h, useState, version } from 'react';
  export * from '@imageloader/view';
  export * from '@imageloader/view/react';
  ImageLoader.init({ retries: 0 });
  export const complaints = [];
  console.error = console.warn = (...parts) => complaints.push(parts.join(' '));
  let root;
  export function render(tree) {
    root ??= createRoot(app);
    flushSync(() => root.render(<StrictMode>{tree}</StrictMode>));
  }
  export function hydrate(tree) {
    root = hydrateRoot(app, <StrictMode>{tree}</StrictMode>, { onRecoverableError: console.error });
  }`;

const open = useViews({ entry, body: '<div id=app></div>' });

/** Runs in the page: every kind of prop, set and then taken away. */
async function propsReachTheElement({
  h,
  Image,
  ImageLoader,
  FakeLoader,
  HierarchyBuilder,
  render,
  complaints,
}) {
  const ref = { current: null };
  const loads = [];
  const fake = new FakeLoader({ color: 'lime' });
  const own = { loader: ImageLoader.create({ engine: fake }), hierarchy: new HierarchyBuilder().build() };
  const looks = {
    roundedCornerRadius: 8,
    roundTopLeft: false,
    tapToRetry: true,
    focusPoint: [0.2, 1],
    hidden: false,
  };
  const common = {
    ref,
    src: '/a.png',
    alt: 'Lake',
    width: 80,
    aspectRatio: '2/1',
    onLoad: ({ width }) => loads.push(width),
    ...own,
  };
  const attributes = () =>
    Object.fromEntries([...ref.current.attributes].map(({ name, value }) => [name, value]));
  render(h(Image, { ...common, ...looks, className: 'photo', 'data-row': 3 }, h('b', null, 'badge')));
  await reach(ref.current);
  const set = [
    attributes(),
    ref.current.hierarchy === own.hierarchy,
    ref.current.textContent,
    fake.requests.length,
  ];
  render(h(Image, common));
  return [...set, Object.keys(attributes()).sort(), loads, complaints];
}

const PROPS_SEEN = [
  {
    alt: 'Lake',
    width: '80',
    'aspect-ratio': '2/1',
    'rounded-corner-radius': '8',
    'round-top-left': 'false',
    'tap-to-retry': 'true',
    'focus-point': '0.2,1',
    class: 'photo',
    'data-row': '3',
  },
  true,
  'badge',
  1,
  ['alt', 'aspect-ratio', 'width'],
  [80],
  [],
];

test('props reach the element, and StrictMode causes one request and one onLoad', async () => {
  const { page } = await open();
  expect(await page.evaluate(`(${propsReachTheElement})(lib)`)).toEqual(PROPS_SEEN);
});

test('React 18 gives the same', async () => {
  const { outputFiles } = await build({
    stdin: { contents: entry, loader: 'tsx', resolveDir: packageFolder },
    absWorkingDir: packageFolder,
    alias: { react: 'react-18', 'react-dom': 'react-dom-18' },
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    write: false,
  });
  const { page } = await open({ entry: '', routes: { '/18.js': outputFiles[0].text } });
  expect(await page.evaluate("import('/18.js').then(({ version }) => version)")).toMatch(/^18\./);
  expect(await page.evaluate(`import('/18.js').then(${propsReachTheElement})`)).toEqual(PROPS_SEEN);
});

test("a recycled row never shows another row's picture, with or without a request function", async () => {
  const slow = held(await png('blue'));
  const { page } = await open({ routes: { '/slow.png': slow } });
  const seen = await page.evaluate(async () => {
    const { h, Image, render } = lib;
    window.loads = [];
    window.show = async (src) => {
      const row = (key, request) =>
        h(Image, { key, id: 'view', src, alt: '', request, onLoad: () => loads.push(src) });
      render([row(1), row(2, (request) => request.scope('ada'))]);
      await null;
      return [...view].map(pixel).join();
    };
    await show('/red.png');
    await until(() => loads.length === 2);
    const recycled = await show('/slow.png');
    await show('/lime.png');
    await until(() => loads.length === 4);
    return recycled;
  });
  expect(seen).toBe('none,none');
  slow.open();
  expect(
    await page.evaluate(async () => [
      await nextFrames(5).then(() => show('/lime.png')),
      await show(null),
      loads,
    ]),
  ).toEqual(['010,010', 'none,none', ['/red.png', '/red.png', '/lime.png', '/lime.png']]);
});

test('a remount shows a memory hit before the first paint, and an inline request loads only when it differs', async () => {
  const { page } = await open();
  const seen = await page.evaluate(async () => {
    let starts = 0;
    lib.ImageLoader.on('start', () => starts++);
    const show = async (radius, key) => {
      const request = (builder) => builder.blur(radius);
      lib.render(
        lib.h(lib.Image, { key, id: 'view', src: '/red.png', alt: '', placeholderImage: 'blue', request }),
      );
      await null;
    };
    await show(4, 'first');
    await reach(view);
    for (let i = 0; i < 5; i++) await show(4, 'first');
    const rerendered = starts;
    await show(4, 'second');
    const remounted = [shown(view), pixel(view), view.shadowRoot.getAnimations().length];
    await show(5, 'second');
    return [rerendered, remounted, starts];
  });
  expect(seen).toEqual([1, ['image', '100', 0], 3]);
});

test('a request function that could never settle, or that throws, is one coded error', async () => {
  const { page } = await open();
  const messages = await page.evaluate(async () => {
    const { h, Image, useImage, useState } = lib;
    class Unkeyed extends lib.BasePostprocessor {
      process() {}
    }
    const heard = [];
    function Row() {
      const [, setError] = useState();
      const onError = (error) => heard.push(error.message) && setError(error);
      window.hooked = useImage('/red.png', { request: (request) => request.postprocessor(new Unkeyed()) });
      return [
        h(Image, {
          key: 1,
          id: 'view',
          src: '/red.png',
          alt: '',
          onError,
          request: (request) => request.postprocessor(new Unkeyed()),
        }),
        h(Image, {
          key: 2,
          id: 'view',
          src: '/red.png',
          alt: '',
          onError,
          request: (request) => request.blur(-3),
        }),
      ];
    }
    lib.render(h(Row));
    await nextFrames(6);
    return [...heard, hooked.error.code];
  });
  expect(messages).toEqual([
    expect.stringContaining('makes a new postprocessor each time: give it a getPostprocessorCacheKey()'),
    'blur(): expected a radius from 0 to 1000, got -3',
    'INVALID_REQUEST',
  ]);
});

const serve = (props) =>
  `<div id=app>${renderToString(createElement(Image, props, createElement('b', null, 'badge')))}</div>`;

test.each([
  ['failure', '/gone.png', 'failed', 'lime', [404]],
  ['load', '/red.png', 'loaded', 'red', ['network']],
])('a %s that came before hydration is reported exactly once', async (_, src, state, color, reports) => {
  const props = { id: 'view', src, alt: 'Lake', failureImage: 'lime', roundAsCircle: true, aspectRatio: 1 };
  const { page, element, asked } = await open({ body: serve(props) });
  const seen = await page.evaluate(
    async ([props, state]) => {
      const served = view;
      const heard = [];
      const tree = () => {
        const handlers = {
          onLoad: ({ dataSource }) => heard.push(dataSource),
          onError: ({ status }) => heard.push(status),
        };
        return lib.h(lib.Image, { ...props, ...handlers }, lib.h('b', null, 'badge'));
      };
      await reach(view, state);
      lib.hydrate(tree());
      await until(() => heard.length > 0);
      lib.render(tree());
      await nextFrames(4);
      return [heard, lib.complaints, view === served];
    },
    [props, state],
  );
  expect([...seen, await colorsAt(element), asked(src)]).toEqual([reports, [], true, color, 1]);
});

test('HTML that streams in after the element is defined hydrates with no mismatch', async () => {
  const props = { id: 'view', src: '/red.png', alt: 'Lake', aspectRatio: 1 };
  const defined = gate();
  const { page, site } = await open({
    routes: {
      '/defined': () => defined.open() ?? '',
      async '/streamed.html'(_, response) {
        response.write('<!doctype html><script type=module async src=/early.js></script><body><p>Photos</p>');
        await defined;
        response.end(serve(props));
      },
      '/early.js': "import '/lib/main.js'; fetch('/defined');",
    },
  });
  await page.goto(site.url('/streamed.html'));
  const seen = await page.evaluate(async (props) => {
    const served = view;
    let loads = 0;
    lib.hydrate(lib.h(lib.Image, { ...props, onLoad: () => loads++ }, lib.h('b', null, 'badge')));
    await until(() => loads > 0);
    return [lib.complaints, view === served, loads];
  }, props);
  expect(seen).toEqual([[], true, 1]);
});

test('true and false reach ARIA, data and draggable attributes as words, from a server too', async () => {
  const props = {
    alt: 'Lake',
    'aria-hidden': true,
    'aria-busy': false,
    'data-picked': true,
    draggable: true,
  };
  const { page } = await open({ body: `<div id=app></div><div id=served>${serve(props).slice(12)}` });
  const seen = await page.evaluate((props) => {
    const read = ({ firstChild: view }) => [
      view.ariaHidden,
      view.ariaBusy,
      view.dataset.picked,
      view.draggable,
    ];
    lib.render(lib.h(lib.Image, props));
    const set = [read(app), read(served)];
    lib.render(lib.h(lib.Image, { ...props, draggable: false }));
    return [...set, app.firstChild.draggable];
  }, props);
  expect(seen).toEqual([['true', 'false', 'true', true], ['true', 'false', 'true', true], false]);
});

test('a server-rendered image with a request is not fetched until hydration brings its headers', async () => {
  const props = { id: 'view', src: '/red.png', alt: '' };
  const html = serve({ ...props, request: () => expect('called on the server').toBe('never') });
  const { page, site } = await open({ body: html });
  await page.evaluate(async (props) => {
    await nextFrames(5);
    const request = (builder) => builder.header('authorization', 'Bearer ada');
    lib.hydrate(lib.h(lib.Image, { ...props, request }, lib.h('b', null, 'badge')));
    await reach(view);
  }, props);
  expect(site.requests.map(({ headers }) => headers.authorization)).toEqual(['Bearer ada']);
  expect(await page.evaluate(() => lib.complaints)).toEqual([]);
});

test("the server's HTML keeps the room with no script, under the page's styles, and keeps text as text", async () => {
  const odd = { alt: '"><b id="marker">', aspectRatio: '1}</style><b id="marker">', width: 30, height: 20 };
  const { page } = await open({
    head: '<style>.narrow { width: 100px; height: auto }</style>',
    body: [{ width: 300, aspectRatio: '3/2' }, { width: 400, height: 200, className: 'narrow' }, odd]
      .map(serve)
      .join(''),
    context: { javaScriptEnabled: false },
  });
  const boxes = await Promise.all((await page.locator('image-view').all()).map((each) => each.boundingBox()));
  expect(boxes.map(({ width, height }) => `${width}×${height}`)).toEqual(['300×200', '100×50', '30×20']);
  expect(await page.locator('#marker').count()).toBe(0);
});

test('on a server useImage() is loading, and the module is marked for the client', () => {
  const Status = ({ src }) => useImage(src).state;
  expect(['/a.png', null].map((src) => renderToString(createElement(Status, { src })))).toEqual([
    'loading',
    'empty',
  ]);
  expect(readFileSync(join(packageFolder, 'dist', 'react.js'), 'utf8')).toMatch(/^"use client";/);
});

/** Runs in the page: `showHook(src)` renders a component that notes what `useImage()` gives it. */
function setUpHook() {
  window.renders = [];
  function Photo({ src }) {
    window.image = lib.useImage(src, { request: (request) => request.override(20) });
    renders.push({ src, ...image });
    return image.url ? lib.h('img', { id: 'photo', src: image.url, alt: '' }) : null;
  }
  window.showHook = (src, key) => lib.render(lib.h(Photo, { src, key }));
}

test("useImage() gives a URL, never an earlier source's, and has a memory hit before the first paint", async () => {
  const { page, asked } = await open();
  await page.evaluate(setUpHook);
  await page.evaluate(() => showHook('/red.png') ?? until(() => window.photo?.naturalWidth === 20));
  expect(await colorsAt(page.locator('#photo'))).toBe('red');
  const seen = await page.evaluate(async () => {
    const loads = (url) =>
      fetch(url).then(
        ({ ok }) => ok,
        () => false,
      );
    const red = image.url;
    showHook('/blue.png');
    await until(() => image.state === 'loaded');
    const blue = image.url;
    showHook('/red.png', 'remounted');
    const remounted = [image.result.dataSource, await loads(image.url)];
    const last = image.url;
    showHook(null, 'remounted');
    const stale = renders.filter(
      ({ src, url }) => (url === red && src !== '/red.png') || (url && src === null),
    );
    return [stale, remounted, image.state, await Promise.all([red, blue, last].map(loads)), lib.complaints];
  });
  expect(seen).toEqual([[], ['memory', true], 'empty', [false, false, false], []]);
  expect([asked('/red.png'), asked('/blue.png')]).toEqual([1, 1]);
});

test('useImage() reports a failure, and reload() asks the origin again', async () => {
  const { page, site } = await open();
  await page.evaluate(setUpHook);
  expect(
    await page.evaluate(
      () => showHook('/late.png') ?? until(() => image.error).then(() => image.error.status),
    ),
  ).toBe(404);
  site.routes['/late.png'] = await png('blue');
  await page.evaluate(() => image.reload() ?? until(() => window.photo?.naturalWidth === 20));
  expect(await colorsAt(page.locator('#photo'))).toBe('blue');
});

test('unmounting cancels the loads of <Image> and useImage()', async () => {
  const { page } = await open();
  const running = await page.evaluate(async () => {
    const fake = new lib.FakeLoader({ hold: true });
    const count = () => fake.requests.length - fake.cancelled.length;
    lib.ImageLoader.init({ engine: fake });
    const Row = () => lib.useImage('/a.png') && lib.h(lib.Image, { id: 'view', src: '/b.png', alt: '' });
    lib.render(lib.h(Row));
    await reach(view, 'loading');
    const mounted = count();
    lib.render(null);
    await null;
    return [mounted, count()];
  });
  expect(running).toEqual([2, 0]);
});
