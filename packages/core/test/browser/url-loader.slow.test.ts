import { expect, test } from '@jest/globals';
import {
  BLUE,
  entry,
  expectColor,
  GREEN,
  held,
  missing,
  png,
  RED,
  until,
  untilColor,
  useBrowser,
} from './support.js';

const browser = useBrowser();

/** A CDN's loader, which answers at once with an address. `asked` has each size, and `boxes` each box that was laid out. */
const cdn = `${entry}
  globalThis.asked = [];
  ImageLoader.init({ engine: { name: 'cdn', request({ source, width, height }, consumer) {
    asked.push(width + 'x' + height);
    const url = '/cdn' + new URL(source.url).pathname + '?key=secret';
    consumer.onNewResult({ width, height, format: 'png', frames: 1, url, dataSource: globalThis.dataSource }, 1);
  } } });
  globalThis.boxes = new Set();
  globalThis.watch = async (ms) => {
    for (const end = performance.now() + ms; performance.now() < end; ) {
      await frame();
      boxes.add(box.offsetWidth + 'x' + box.offsetHeight);
    }
    return { boxes: [...boxes], asked };
  };`;

const body = '<img id="box" alt="A lake at dusk" style="width:200px;height:130px">';
const steady = { boxes: ['200x130'], asked: ['200x130'] };
const open = (routes) => browser.open({ entry: cdn, body, routes });

test.each(['network', 'memory'])(
  'an address from %s keeps the box and the placeholder until it has loaded, in one request',
  async (dataSource) => {
    const picture = held(await png('red', 200, 130));
    const uncached = (_, response) => response.setHeader('cache-control', 'no-store') && picture();
    const { page, site } = await open({ '/cdn/a.png': uncached });
    await page.evaluate((dataSource) => {
      Object.assign(globalThis, { dataSource });
      start(load('/a.png').placeHolder('blue').into(box));
      return watch(400);
    }, dataSource);
    await expectColor(page, BLUE);
    picture.open();
    expect(await page.evaluate(() => done.then(() => watch(400)))).toEqual(steady);
    await expectColor(page, RED);
    expect(site.requests).toHaveLength(1);
  },
);

test.each([
  ['is missing', missing, 'HTTP_STATUS: ~/cdn/a.png answered 404'],
  ['is no picture', '<html>', 'UNSUPPORTED_FORMAT: ~/cdn/a.png is no picture that this browser can show'],
  ['is cut off', ({ socket }) => void socket.destroy(), 'NETWORK: ~/cdn/a.png did not load'],
])('an address that %s gives its own error, and the error image', async (_, route, error) => {
  const { page, site } = await open({ '/cdn/a.png': route, '/cdn/error.png': await png('lime', 200, 130) });
  const said = await page.evaluate(() => outcome(load('/a.png').error('/error.png').into(box)));
  expect(said).toContain(error.replace('~', site.base));
  expect(said).not.toContain('secret');
  await untilColor(page, GREEN);
});

test('with no error image, a failed <img> keeps its box and asks for nothing more', async () => {
  const { page } = await open({ '/cdn/a.png': missing });
  const seen = await page.evaluate(async () => {
    start(outcome(load('/a.png').into(box)));
    await watch(100);
    await done;
    return watch(400);
  });
  expect(seen).toEqual(steady);
});

test('an address that is replaced stops downloading, and never shows', async () => {
  let closed = false;
  const { page, site } = await open({
    '/cdn/slow.png': (_, response) => void response.on('close', () => (closed = true)),
    '/cdn/b.png': await png('blue', 200, 130),
  });
  await page.evaluate(() => void start(outcome(load('/slow.png').into(box))));
  await until(() => site.requests.length === 1, 'the first request');
  expect(
    await page.evaluate(() =>
      load('/b.png')
        .into(box)
        .then(() => done),
    ),
  ).toMatch(/^CANCELLED/);
  await until(() => closed, 'the first download being dropped');
  await expectColor(page, BLUE);
});
