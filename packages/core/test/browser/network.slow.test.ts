import { expect, test } from '@jest/globals';
import { startOrigin } from '../../../../test-support/origin.js';
import { BLUE, ELEMENTS, entry, expectColor, IMG, png, RED, useBrowser } from './support.js';

const browser = useBrowser();
const [red, blue] = await Promise.all([png('#f00'), png('#00f')]);
const open = (routes = {}, body = IMG) => browser.open({ entry, body, routes });

const allowAll = (response) =>
  response
    .setHeader('access-control-allow-origin', '*')
    .setHeader('access-control-allow-headers', '*, authorization');

test.each(ELEMENTS)(
  'with no CORS a picture still shows in a <%s>, and pixel work names CORS',
  async (_, body) => {
    const other = await startOrigin(() => red);
    const { page } = await open({}, body);
    expect(await page.evaluate((url) => outcome(load(url).into(box)), other.url())).toBe('network');
    await expectColor(page, RED);
    const failures = await page.evaluate(
      (url) => Promise.all([load(url).blur(3).into(box), load(url).asBitmap()].map(outcome)),
      other.url('/a.png?token=secret'),
    );
    expect(failures).toEqual(Array(2).fill(expect.stringMatching(/^NETWORK: CORS [^?]+$/)));
  },
);

test('a copy that a plain <img> left in the HTTP cache does not block pixel work', async () => {
  const other = await startOrigin(({ headers }, response) => {
    response.setHeader('cache-control', 'max-age=600').setHeader('etag', '"a"');
    if (headers['if-none-match']) return void response.writeHead(304).end();
    if (headers.origin) allowAll(response);
    return red;
  });
  const { page } = await open();
  const first = await page.evaluate(async (url) => {
    await Object.assign(new Image(), { src: url }).decode();
    return (await load(url).asBitmap()).getPixel(0, 0);
  }, other.url());
  expect(first).toBe(0xffff0000);
});

test('a dead origin is not blamed on CORS', async () => {
  const other = await startOrigin(({ socket }) => void socket.destroy());
  const { page } = await open();
  const got = await page.evaluate(
    (url) => lib.ImageLoader.init({ retries: 0 }) && outcome(load(url).into(box)),
    other.url(),
  );
  expect(got).toMatch(/^NETWORK: .* could not be downloaded/);
});

test('an expired picture is revalidated, on another origin with no preflight', async () => {
  const statuses = [];
  const serve = ({ headers }, response) => {
    allowAll(response).setHeader('access-control-expose-headers', '*');
    response.writeHead(headers['if-none-match'] ? 304 : 200, { 'cache-control': 'max-age=0', etag: '"a"' });
    statuses.push(response.statusCode);
    return headers['if-none-match'] ? '' : red;
  };
  const other = await startOrigin(serve);
  const { page } = await open({ '/own': serve });
  for (const url of [other.url(), other.url(), '/own', '/own'])
    await page.evaluate((at) => load(at).into(box), url);
  expect(statuses).toEqual([200, 304, 200, 304]);
  expect(other.requests.map(({ method }) => method)).toEqual(['GET', 'GET']);
});

test('a token that expires is refreshed once, with no service worker', async () => {
  let valid = 'Bearer 1';
  const { page, site } = await open({
    '*': ({ headers }, response) =>
      headers.authorization === valid ? red : void response.writeHead(401).end(),
  });
  await page.evaluate(() => {
    let token = 1;
    lib.ImageLoader.init({
      headers: async ({ refresh }) => ({ authorization: `Bearer ${refresh ? ++token : token}` }),
    });
    return load('/a').into(box);
  });
  valid = 'Bearer 2';
  await page.evaluate(() => load('/b').into(box));
  await expectColor(page, RED);
  expect(site.requests.map(({ headers }) => headers.authorization)).toEqual([
    'Bearer 1',
    'Bearer 1',
    'Bearer 2',
  ]);
});

test("the browser's cache never gives one user another's picture", async () => {
  const { page } = await open({
    '/me': ({ headers }, response) =>
      response.setHeader('cache-control', 'max-age=600').end(headers['x-user'] === 'a' ? red : blue),
  });
  for (const user of 'ab') await page.evaluate((name) => load('/me').header('x-user', name).into(box), user);
  await expectColor(page, BLUE);
});

test('credentials follow a redirect within the origin, and never to another', async () => {
  const other = await startOrigin((_, response) => allowAll(response).end(red));
  const redirect = (location) => (_, response) => void response.writeHead(302, { location }).end();
  const guarded = (route) => (request, response) =>
    request.headers['x-api-key'] ? route(request, response) : void response.writeHead(401).end();
  const { page } = await open({
    '/away': redirect(other.url()),
    '/within': guarded(redirect('/private')),
    '/private': guarded(() => red),
    '/private-away': guarded(redirect(other.url())),
  });
  const outcomes = await page.evaluate(() =>
    Promise.all([
      outcome(load('/away').header('authorization', 'Bearer secret').info()),
      ...['/away', '/within', '/private-away'].map((url) =>
        outcome(load(url).header('x-api-key', 'secret').info()),
      ),
    ]),
  );
  expect(outcomes).toEqual([
    'network',
    'network',
    'network',
    expect.stringMatching(/^FORBIDDEN_SOURCE.*x-api-key/),
  ]);
  expect(JSON.stringify(other.requests.map(({ headers }) => headers))).not.toContain('secret');
});

test('a redirect that is pointed elsewhere gives the new picture', async () => {
  let location = '/red';
  const { page } = await open({
    '/avatar': (_, response) => void response.writeHead(302, { location }).end(),
    '/red': (_, response) => response.setHeader('cache-control', 'max-age=600') && red,
    '/blue': blue,
  });
  const redOf = () => page.evaluate(async () => (await load('/avatar').asBitmap()).data[0]);
  expect(await redOf()).toBe(255);
  location = '/blue';
  expect(await redOf()).toBe(0);
});

test('data URLs, object URLs and files load', async () => {
  const { page } = await open({ '/red': red });
  const widths = await page.evaluate(async (base64) => {
    const blob = await (await fetch('/red')).blob();
    const svg =
      'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7" fill="%23f00"/>';
    const requests = [
      load(`data:image/png;base64,${base64}`),
      load(svg),
      load(URL.createObjectURL(blob)),
      load(null).file(blob),
    ];
    return Promise.all(requests.map(async (request) => (await request.asBitmap()).width));
  }, red.toString('base64'));
  expect(widths).toEqual([400, 7, 400, 400]);
});
