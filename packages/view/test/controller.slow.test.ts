import { expect, test } from '@jest/globals';
import { plain } from '../../../test-support/browser/pictures.js';
import { startOrigin } from '../../../test-support/origin.js';
import { gate, until as waitFor } from '../../../test-support/waiting.js';
import { colorsAt, held, png, useViews } from './pages.js';

const open = useViews();
const ONE_VIEW = '<image-view id=view placeholder-image=yellow></image-view>';

test('the last source wins, and a null one cancels and clears', async () => {
  const { page } = await open({ body: ONE_VIEW });
  const seen = await page.evaluate(async () => {
    const fake = new lib.FakeLoader({ color: 'blue' }).respond(/slow/, { color: 'red', hold: true });
    view.loader = lib.ImageLoader.create({ engine: fake });
    const after = async (src, state) => {
      view.src = '/slow.png';
      await reach(view, 'loading');
      view.src = src;
      await reach(view, state);
      fake.flush();
      await nextFrames();
      return [shown(view), pixel(view)];
    };
    return [await after('/quick.png', 'loaded'), await after(null, 'empty'), fake.cancelled.length, events];
  });
  expect(seen).toEqual([['image', '001'], ['placeholder', 'none'], 2, ['load']]);
});

test('the old picture goes at once, unless the view is asked to keep it', async () => {
  const slow = held(await png('blue'));
  const { page } = await open({
    routes: { '/slow.png': slow },
    body: ['', 'keep-previous-image', '']
      .map((more) => `<image-view id=view src=/red.png placeholder-image=yellow ${more}></image-view>`)
      .join(''),
  });
  const atOnce = await page.evaluate(async () => {
    await Promise.all([...view].map((each) => reach(each)));
    view[0].src = view[1].src = '/slow.png';
    const first = [pixel(view[0]), view[0].result];
    view[2].controller = new lib.ControllerBuilder().setUri('/slow.png').build();
    await null;
    return [...first, pixel(view[2])];
  });
  expect(atOnce).toEqual(['none', null, 'none']);
  expect(await colorsAt(page, [50, 50], [50, 150], [50, 250])).toBe('yellow red yellow');
  slow.open();
  await page.evaluate(() => Promise.all([...view].map((each) => reach(each))));
  expect(await colorsAt(page, [50, 50], [50, 150], [50, 250])).toBe('blue blue blue');
  expect(await page.evaluate(() => view[1].shadowRoot.querySelectorAll('canvas').length)).toBe(1);
});

test('a memory hit, blurred too, is in the first paint with no placeholder and no fade', async () => {
  const { page, asked } = await open();
  const firstPaint = await page.evaluate(async () => {
    const mount = () => {
      const view = add({ id: 'view', src: '/red.png', 'placeholder-image': '/yellow.png' });
      view.controller = new lib.ControllerBuilder().setImageRequest((request) => request.blur(8)).build();
      return view;
    };
    const first = mount();
    await reach(first);
    first.remove();
    await nextFrames();
    // A list adds its rows in an animation frame, after which no other runs before the paint.
    await new Promise(requestAnimationFrame);
    const again = mount();
    await null;
    return [
      shown(again),
      pixel(again),
      again.shadowRoot.getAnimations().length,
      again.shadowRoot.querySelector('img'),
    ];
  });
  expect(firstPaint).toEqual(['image', '100', 0, null]);
  expect(asked('/red.png')).toBe(1);
});

test('binding the same request again, or moving the view, does nothing', async () => {
  const { page } = await open({ body: `${ONE_VIEW}<div id=other></div>` });
  const outcome = await page.evaluate(async () => {
    let starts = 0;
    lib.ImageLoader.on('start', () => starts++);
    class Keyed extends lib.BasePostprocessor {
      getPostprocessorCacheKey = () => 'same';
      process() {}
    }
    const bind = (radius) => {
      const request = lib.ImageLoader.with()
        .url('/red.png')
        .blur(radius)
        .postprocessor(new Keyed())
        .onProgress(() => {});
      view.controller = new lib.ControllerBuilder().setImageRequest(request).build();
    };
    bind(2);
    await reach(view, 'loading');
    bind(2);
    await reach(view);
    bind(2);
    other.append(view);
    await nextFrames(4);
    const same = starts;
    bind(3);
    await null;
    await reach(view);
    return [same, starts, events];
  });
  expect(outcome).toEqual([1, 2, ['load', 'load']]);
});

test('a placeholder delay hides a quick load, and ends for a slow one', async () => {
  const { page } = await open();
  const seen = await page.evaluate(async () => {
    const fake = new lib.FakeLoader({ hold: true, dataSource: 'disk' });
    lib.ImageLoader.init({ engine: fake });
    const [quick, slow] = [60_000, 30].map((delay) =>
      add({ id: 'view', src: '/a.png', 'placeholder-image': 'red', 'placeholder-delay': delay }),
    );
    const opacity = (view) => getComputedStyle(view.shadowRoot.querySelector('[part=placeholder]')).opacity;
    await reach(slow, 'loading');
    const waiting = [opacity(quick), opacity(slow)];
    fake.flush();
    return [waiting, shown(quick), quick.shadowRoot.getAnimations().length, shown(slow)];
  });
  expect(seen).toEqual([['0', '1'], 'image', 0, 'placeholder image']);
});

test('tap-to-retry allows four attempts, by pointer and by keyboard, then shows the failure image', async () => {
  const { page, element, asked } = await open({
    body: '<a href=#followed><image-view id=view src=/gone.png alt=Lake tap-to-retry retry-image=lime failure-image=red></image-view></a>',
  });
  const button = page.getByRole('button', { name: 'Retry loading Lake' });
  const attempts = [
    () => button.click(),
    () => page.keyboard.press('Enter'),
    () => page.keyboard.press('Space'),
    () => page.mouse.click(50, 50),
  ];
  for (const [index, attempt] of attempts.entries()) {
    await page.evaluate((count) => until(() => events.length === count), index + 1);
    expect(await colorsAt(element)).toBe('lime');
    await attempt();
  }
  await page.evaluate(() => reach(view, 'failed'));
  expect([await colorsAt(element), asked('/gone.png'), await button.count()]).toEqual(['red', 5, 0]);
  expect(page.url()).not.toContain('followed');
  await page.evaluate(() => view.reload() ?? reach(view, 'retry'));
  expect(asked('/gone.png')).toBe(6);
});

test('a retry asks the origin again, ignores taps while it runs, and shows the picture', async () => {
  const { page, element, site, asked } = await open({
    body: '<image-view id=view src=/late.png tap-to-retry retry-label="Noch einmal"></image-view>',
  });
  await page.evaluate(() => reach(view, 'retry'));
  site.routes['/late.png'] = held(await png('blue'));
  await page.keyboard.press('Tab');
  expect(await page.evaluate(() => view.shadowRoot.activeElement.ariaLabel)).toBe('Noch einmal');
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press('Enter');
  await waitFor(() => asked('/late.png') === 2);
  site.routes['/late.png'].open();
  await page.evaluate(() => reach(view));
  expect([await colorsAt(element), asked('/late.png'), await page.evaluate(() => events)]).toEqual([
    'blue',
    2,
    ['error', 'load'],
  ]);
});

test('reload() asks the origin for a cached picture, also for a source set in the same turn', async () => {
  const { page, site } = await open({ body: ONE_VIEW });
  const show = (src, reload) =>
    page.evaluate(
      async ([src, reload]) => {
        view.src = src;
        if (reload) view.reload();
        await null;
        await reach(view);
        return pixel(view);
      },
      [src, reload],
    );
  await show('/red.png');
  site.routes['/red.png'] = await png('lime');
  expect([
    await show('/blue.png'),
    await show('/red.png'),
    await show('/blue.png'),
    await show('/red.png', true),
  ]).toEqual(['001', '100', '001', '010']);
});

test('a failure is a coded error, on the event and on the view, and a handler can set a fallback', async () => {
  const { page } = await open({ body: ONE_VIEW });
  const seen = await page.evaluate(async () => {
    const errors = [];
    const sources = ['javascript:void 0', '/blue.png'];
    view.addEventListener('error', ({ error }) => {
      errors.push([error.code, error.status, error === view.error, view.matches(':state(failed)')]);
      view.src = sources.shift();
    });
    view.src = '/gone.png';
    await reach(view);
    return [errors, view.error, pixel(view), shown(view)];
  });
  expect(seen).toEqual([
    [
      ['HTTP_STATUS', 404, true, true],
      ['INVALID_REQUEST', undefined, true, true],
    ],
    null,
    '001',
    'image',
  ]);
});

test('a full request brings its headers and postprocessors, and a repeated one updates in place', async () => {
  const red = await png('red');
  const { page, element, asked } = await open({
    routes: {
      '/private.png': ({ headers }, response) =>
        headers.authorization === 'Bearer ada' ? red : void response.writeHead(401).end(),
    },
    body: ONE_VIEW,
  });
  await page.evaluate(async () => {
    window.green = new (class extends lib.BaseRepeatedPostprocessor {
      level = 255;
      process({ data }) {
        for (let i = 1; i < data.length; i += 4) data[i] = this.level;
      }
    })();
    const request = lib.ImageLoader.with()
      .url('/private.png')
      .header('authorization', 'Bearer ada')
      .postprocessor(green);
    view.controller = new lib.ControllerBuilder().setImageRequest(request).build();
    await reach(view);
  });
  expect(await page.evaluate(() => pixel(view))).toBe('110');
  await page.evaluate(
    () => Object.assign(green, { level: 0 }).update() ?? until(() => pixel(view) === '100'),
  );
  expect([await colorsAt(element), asked('/private.png'), await page.evaluate(() => events)]).toEqual([
    'red',
    1,
    ['load'],
  ]);
});

test('a low-resolution request shows first, and the listener hears each step', async () => {
  const full = held(await png('blue'));
  const { page, element } = await open({ routes: { '/full.png': full }, body: ONE_VIEW });
  await page.evaluate(async () => {
    window.heard = [];
    const names = ['onSubmit', 'onIntermediateImageSet', 'onFinalImageSet', 'onFailure', 'onRelease'];
    view.controller = new lib.ControllerBuilder()
      .setUri('/full.png')
      .setLowResImageRequest(lib.ImageLoader.with().url('/red.png'))
      .setControllerListener(Object.fromEntries(names.map((name) => [name, () => heard.push(name)])))
      .build();
    await until(() => heard.length === 2);
    await reach(view, 'loading');
  });
  expect(await colorsAt(element)).toBe('red');
  full.open();
  await page.evaluate(() => reach(view));
  expect(await colorsAt(element)).toBe('blue');
  await page.evaluate(() => view.remove());
  expect(await page.evaluate(() => heard)).toEqual([
    'onSubmit',
    'onIntermediateImageSet',
    'onFinalImageSet',
    'onRelease',
  ]);
});

test('the first available request is shown, with no error for those before it', async () => {
  const { page, asked } = await open({ body: ONE_VIEW });
  const seen = await page.evaluate(async () => {
    const requests = ['/gone.png', '/lime.png', '/red.png'].map((url) => lib.ImageLoader.with().url(url));
    view.controller = new lib.ControllerBuilder().setFirstAvailableImageRequests(requests).build();
    await reach(view);
    return [pixel(view), events];
  });
  expect([...seen, asked('/red.png')]).toEqual(['010', ['load'], 0]);
});

test('src replaces a controller with its own source, and goes through one without', async () => {
  const { page } = await open({ body: ONE_VIEW });
  const seen = await page.evaluate(async () => {
    const after = async (changes) => {
      Object.assign(view, changes);
      await null;
      await reach(view);
      return pixel(view);
    };
    return [
      await after({ src: '/red.png', controller: new lib.ControllerBuilder().setUri('/lime.png').build() }),
      await after({ src: '/red.png' }),
      await after({
        controller: new lib.ControllerBuilder().setImageRequest((request) => request.invertFilter()).build(),
      }),
      await after({ src: '/blue.png' }),
    ];
  });
  expect(seen).toEqual(['010', '100', '011', '110']);
});

test('a source can be a resource, an asset, a raw file, a provider or a Blob', async () => {
  const { page } = await open();
  const seen = await page.evaluate(async () => {
    const blob = await (await fetch('/white.png')).blob();
    lib.ImageLoader.init({
      resources: { logo: '/red.png' },
      assetsDir: location.href,
      rawDir: location.href,
      contentProviders: { media: () => '/yellow.png' },
    });
    const views = ['res://logo', 'asset://lime.png', 'raw://blue.png', 'content://media/1', ''].map((src) =>
      add({ id: 'view', src }),
    );
    views[4].controller = new lib.ControllerBuilder().setUri(blob).build();
    await until(() => events.length === 5);
    return views.map((view) => view.error?.message ?? pixel(view));
  });
  expect(seen).toEqual(['100', '010', '001', '110', '111']);
});

test('a request that the app cancels leaves the placeholder, until it is given again', async () => {
  const { page } = await open({ body: ONE_VIEW });
  const seen = await page.evaluate(async () => {
    const fake = new lib.FakeLoader({ hold: true });
    lib.ImageLoader.init({ engine: fake });
    view.controller = new lib.ControllerBuilder()
      .setImageRequest(lib.ImageLoader.with().url('/a.png').tag('feed'))
      .build();
    await reach(view, 'loading');
    await nextFrames(4);
    lib.ImageLoader.cancelByTag('feed');
    await nextFrames(4);
    const cancelled = [view.state, shown(view), fake.requests.length];
    const screen = new AbortController();
    view.controller = new lib.ControllerBuilder()
      .setImageRequest(lib.ImageLoader.with(screen.signal).url('/b.png'))
      .build();
    await reach(view, 'loading');
    fake.flush();
    await reach(view);
    screen.abort();
    const ended = [view.state, shown(view)];
    view.controller = new lib.ControllerBuilder().setUri('/b.png').build();
    await reach(view, 'loading');
    return [cancelled, ...ended];
  });
  expect(seen).toEqual([['empty', 'placeholder', 1], 'empty', 'placeholder']);
});

test('a request whose context has already ended leaves the placeholder, and no progress bar', async () => {
  const { page, asked } = await open();
  const parts = await page.evaluate(async () => {
    const view = add({ id: 'view', 'placeholder-image': 'blue', 'progress-bar-image': 'default' });
    const request = lib.ImageLoader.with(AbortSignal.abort()).url('/red.png');
    view.controller = new lib.ControllerBuilder().setImageRequest(request).build();
    await nextFrames(4);
    return [view.state, shown(view)];
  });
  expect([...parts, asked('/red.png')]).toEqual(['empty', 'placeholder', 0]);
});

test('a request function that returns no builder fails with what was expected', async () => {
  const { page } = await open({ body: ONE_VIEW });
  const message = await page.evaluate(async () => {
    view.src = '/red.png';
    view.controller = new lib.ControllerBuilder().setImageRequest(async (request) => request).build();
    await reach(view, 'failed');
    return view.error.message;
  });
  expect(message).toBe(
    'the request function: expected it to return its builder, and not to be async, got an object',
  );
});

test('a progressive JPEG shows as it arrives', async () => {
  const file = await plain('lime', 400, 400).jpeg({ progressive: true }).toBuffer();
  const rest = gate();
  const { page } = await open({
    body: '<image-view id=view src=/scans.jpg></image-view>',
    routes: {
      async '/scans.jpg'(_, response) {
        response.writeHead(200, { 'content-length': file.length }).write(file.subarray(0, -8));
        await rest;
        response.end(file.subarray(-8));
      },
    },
  });
  expect(await page.evaluate(() => until(() => pixel(view) === '010').then(() => view.state))).toBe(
    'loading',
  );
  rest.open();
  expect(await page.evaluate(() => reach(view).then(() => events))).toEqual(['load']);
});

test('a subclass can observe attributes of its own', async () => {
  const { page } = await open();
  const seen = await page.evaluate(async () => {
    const warnings = [];
    lib.ImageLoader.on('warning', ({ message }) => warnings.push(message));
    class Avatar extends lib.ImageView {
      static observedAttributes = [...lib.ImageView.observedAttributes, 'user'];
    }
    customElements.define('user-avatar', Avatar);
    document.body.innerHTML = '<user-avatar id=view user=ada src=/red.png></user-avatar>';
    await reach(view);
    return [pixel(view), warnings];
  });
  expect(seen).toEqual(['100', []]);
});

test('a picture from an origin without CORS is shown, and rounded', async () => {
  const blue = await png('blue');
  const other = await startOrigin(() => blue);
  const { page, element } = await open({
    body: `<image-view id=view src=${other.url()} round-as-circle></image-view>`,
  });
  await page.evaluate(() => reach(view));
  expect(await colorsAt(element, [5, 5], [5, 50])).toBe('white blue');
});

test('properties that were set before the element was defined take effect', async () => {
  const { page } = await open({
    entry: "export const define = () => import('@imageloader/view');",
    body: ONE_VIEW,
  });
  const seen = await page.evaluate(async () => {
    const fake = lib.ImageLoader.create({ engine: new lib.FakeLoader({ color: 'lime' }) });
    Object.assign(view, { src: '/a.png', alt: 'Lake', loader: fake });
    await lib.define();
    await reach(view);
    return [pixel(view), view.getAttribute('alt')];
  });
  expect(seen).toEqual(['010', 'Lake']);
});

test("a loader's address is fetched once and shown, and one that is missing shows the failure image", async () => {
  const { page, element, asked } = await open({
    body: '<image-view id=view failure-image=blue></image-view>',
  });
  await page.evaluate(() => {
    const request = ({ source: { url }, width, height }, consumer) =>
      consumer.onNewResult({ width, height, format: 'png', frames: 1, url }, lib.IS_LAST);
    view.loader = lib.ImageLoader.create({ engine: { name: 'cdn', request } });
    view.src = '/red.png';
    return reach(view);
  });
  expect([await colorsAt(element), asked('/red.png')]).toEqual(['red', 1]);
  const error = await page.evaluate(async () => {
    view.src = '/gone.png';
    await reach(view, 'failed');
    return [view.error.code, view.error.status];
  });
  expect([error, await colorsAt(element), asked('/gone.png')]).toEqual([['HTTP_STATUS', 404], 'blue', 1]);
});
