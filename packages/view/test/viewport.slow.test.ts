import { expect, test } from '@jest/globals';
import { until as waitFor } from '../../../test-support/waiting.js';
import { png, useViews } from './pages.js';

const open = useViews({ context: { viewport: { width: 400, height: 400 } } });

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

test.each(['the page', 'a scrolling element'])(
  'in %s, visible views load first, then near ones, and no others',
  async (where) => {
    const { page } = await open({ body: '<div id=list></div>' });
    const requests = await page.evaluate(async (nested) => {
      const fake = new lib.FakeLoader({ hold: true });
      lib.ImageLoader.init({ engine: fake });
      if (nested) list.style = 'height: 400px; overflow: auto';
      for (let i = 0; i < 100; i++) add({ src: `/${i}`, width: 90, height: 90 }, list);
      (nested ? list : window).scrollTo(0, 4510);
      await nextFrames(5);
      return fake.requests.map(({ source, priority }) => [Number(source.url.split('/').pop()), priority]);
    }, where !== 'the page');
    const [HIGH, LOW] = [2, 0];
    expect(requests).toEqual([
      ...range(50, 54).map((i) => [i, HIGH]),
      ...[47, 48, 49, 55, 56].map((i) => [i, LOW]),
    ]);
  },
);

test('after a jump to the end, rows that were left are aborted and the visible ones are served', async () => {
  const blue = await png('blue');
  let unanswered = 0;
  const { page, site } = await open({
    routes: {
      '*'({ url }, response) {
        if (Number.parseInt(url.slice(1), 10) > 490) return blue;
        unanswered++;
        response.on('close', () => unanswered--);
      },
    },
    body: range(0, 499)
      .map((i) => `<image-view src=/${i}.png width=90 height=90></image-view>`)
      .join(''),
  });
  await waitFor(() => unanswered === 6);
  await page.evaluate(async () => {
    scrollTo(0, 1e6);
    await Promise.all([...document.querySelectorAll('image-view')].slice(-7).map((view) => reach(view)));
  });
  await waitFor(() => unanswered === 0);
  const rows = site.requests.map(({ url }) => Number.parseInt(url.slice(1), 10));
  expect(rows.filter((row) => row > 6 && row < 493)).toEqual([]);
});

test('a near view that comes into sight moves up the queue, and one with its own priority keeps it', async () => {
  const { page } = await open({ body: '<div style="height: 450px"></div>' });
  const log = await page.evaluate(async () => {
    const log = [];
    const request = ({ source, priority }) => {
      const note = (value) => log.push(`${source.url.at(-1)}${value}`);
      note(priority);
      return { setPriority: note };
    };
    lib.ImageLoader.init({ engine: { name: 'spy', request } });
    add({ id: 'view', src: '/a' });
    add({ id: 'view', src: '/b' }).controller = new lib.ControllerBuilder()
      .setImageRequest((each) => each.priority(3))
      .build();
    await nextFrames(5);
    scrollTo(0, 300);
    await nextFrames(5);
    return [...new Set(log)];
  });
  expect(log).toEqual(['a0', 'b3', 'a2']);
});

test('a view that is far away lets go of its picture, and has it again on return with no second event', async () => {
  const { page, asked } = await open({
    body: '<image-view id=view src=/red.png overlay-image=00TI:j></image-view><image-view id=eager src=/blue.png loading=eager height=9></image-view><div style="height: 9000px"></div>',
  });
  const seen = await page.evaluate(async () => {
    const at = async (y) => {
      scrollTo(0, y);
      await nextFrames(5);
      return `${view.state} ${view.shadowRoot.querySelectorAll('canvas').length} ${eager.state}`;
    };
    await Promise.all([reach(view), reach(eager)]);
    return [await at(1000), await at(5000), await at(0), events];
  });
  expect(seen).toEqual(['loaded 2 loaded', 'waiting 0 loaded', 'loaded 2 loaded', ['load', 'load']]);
  expect(asked('/red.png')).toBe(1);
});

test('a recycled view that is moved into sight shows a memory hit before the next paint', async () => {
  const { page } = await open({
    body: '<image-view id=first src=/red.png width=100 height=100></image-view><image-view id=view src=/blue.png style="translate: 0 9000px"></image-view>',
  });
  const seen = await page.evaluate(async () => {
    await reach(first);
    Object.assign(view, { style: '', src: '/red.png' });
    await null;
    return pixel(view);
  });
  expect(seen).toBe('100');
});

test('a view that leaves the page cancels its load, and starts again when it is back', async () => {
  const { page } = await open();
  const seen = await page.evaluate(async () => {
    const fake = new lib.FakeLoader({ hold: true });
    lib.ImageLoader.init({ engine: fake });
    const view = add({ id: 'view', src: '/a.png' });
    await reach(view, 'loading');
    view.remove();
    await null;
    const cancelled = fake.cancelled.length;
    document.body.append(view);
    await reach(view, 'loading');
    fake.flush();
    return [cancelled, fake.requests.length, view.state, events];
  });
  expect(seen).toEqual([1, 2, 'loaded', ['load']]);
});

test('a view keeps its styles and its picture in another document', async () => {
  const { page } = await open({
    body: '<iframe id=frame></iframe><image-view id=view src=/red.png width=50 height=40></image-view>',
  });
  const seen = await page.evaluate(async () => {
    const moved = view;
    await reach(moved);
    moved.id = '';
    frame.contentDocument.body.append(moved);
    await nextFrames(4);
    await reach(moved);
    return [moved.offsetWidth, moved.offsetHeight, pixel(moved)];
  });
  expect(seen).toEqual([50, 40, '100']);
});
