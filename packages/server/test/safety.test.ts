import { once } from 'node:events';
import { renameSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ImageLoadError, ImageLoader } from '@imageloader/core';
import { createSigner } from '@imageloader/server';
import { expect, test } from '@jest/globals';
import { tempFolder } from '../../../test-support/folders.js';
import { startOrigin } from '../../../test-support/origin.js';
import { sleep } from '../../../test-support/waiting.js';
import { allowing, get, startEndpoint } from './support/http.js';
import { folderWith, solid } from './support/pictures.js';

// Every URL that could be fetched here is of a loopback server that the test has started.

const red = await solid('red');
const redirectTo = (location) => (_, response) => response.writeHead(302, { location }) && '';
const outcomeOf = async (asked) => [(await asked).status, (await asked).json().code];
const FORBIDDEN = [403, 'FORBIDDEN_SOURCE'];

test('by default no origin is fetched', async () => {
  const origin = await startOrigin(() => red);
  const { ask } = await startEndpoint({ root: tempFolder() });
  expect(await outcomeOf(ask(origin.url()))).toEqual(FORBIDDEN);
  expect(origin.requests).toEqual([]);
});

test.each(['127.0.0.1', 'localhost', '2130706433', '[::ffff:127.0.0.1]'])(
  'an allowed origin at %s gets no connection until its address is allowed too',
  async (host) => {
    const origin = await startOrigin(() => red);
    let connections = 0;
    origin.server.on('connection', () => connections++);
    const base = origin.base.replace('127.0.0.1', host);
    const reply = await (await startEndpoint({ allowedOrigins: [base] })).ask(`${base}/a.png`);
    expect([reply.status, reply.json().message]).toEqual([403, expect.stringContaining('--allow-address')]);
    expect(connections).toBe(0);
  },
);

test('a name is fetched at its allowed address', async () => {
  const origin = await startOrigin(
    (_, response) => response.setHeader('content-encoding', 'gzip') && gzipSync(red),
  );
  const base = origin.base.replace('127.0.0.1', 'localhost');
  const { ask } = await startEndpoint({ allowedOrigins: [base], allowedAddresses: ['127.0.0.1'] });
  expect((await ask(`${base}/a.png`)).status).toBe(200);
});

test('a redirect is followed only to an allowed origin', async () => {
  const second = await startOrigin(() => red);
  const first = await startOrigin(redirectTo(second.url()));
  expect(await outcomeOf((await startEndpoint(allowing(first))).ask(first.url()))).toEqual(FORBIDDEN);
  expect(second.requests).toEqual([]);
  expect((await (await startEndpoint(allowing(first, second))).ask(first.url())).status).toBe(200);
});

test('a redirect to an allowed origin at a refused address is not followed', async () => {
  let connections = 0;
  const other = createServer((_, response) => response.end(red)).on('connection', () => connections++);
  const listen = (host) => once(other.listen(0, host), 'listening').then(() => host);
  const host = await listen('127.0.0.2').catch(async () => `[${await listen('::1')}]`);
  const base = `http://${host}:${other.address().port}`;
  const first = await startOrigin(redirectTo(`${base}/a.png`));
  const outcome = await outcomeOf((await startEndpoint(allowing(first, { base }))).ask(first.url()));
  other.close();
  expect([outcome, connections]).toEqual([FORBIDDEN, 0]);
});

test("an app's own fetch is called only for allowed hops, and may not follow a redirect by itself", async () => {
  const refused = await startOrigin(() => red);
  const allowed = await startOrigin((request, response) =>
    request.url === '/a.png' ? red : redirectTo(refused.url())(request, response),
  );
  const through = async (fetch, path) =>
    (await startEndpoint({ ...allowing(allowed), loader: { fetch } })).ask(allowed.url(path));
  expect((await through(fetch, '/a.png')).status).toBe(200);
  expect(await outcomeOf(through(fetch, '/moved.png'))).toEqual(FORBIDDEN);
  expect(refused.requests).toEqual([]);
  const careless = await through((url, { headers }) => fetch(url, { headers }), '/moved.png');
  expect([careless.status, careless.json().message]).toEqual([
    403,
    expect.stringContaining("redirect: 'manual'"),
  ]);
});

test('what another loader put in the cache does not let a refused origin through', async () => {
  const refused = await startOrigin(() => red);
  const allowed = await startOrigin(redirectTo(refused.url()));
  const loader = { cacheDir: tempFolder() };
  const plain = ImageLoader.create(loader);
  const wider = await startEndpoint({ ...allowing(allowed, refused), loader });
  const narrow = await startEndpoint({ ...allowing(allowed), loader });
  for (const url of [refused.url(), allowed.url()]) {
    await plain.with().url(url).preload();
    expect((await wider.ask(url)).status).toBe(200);
    expect(await outcomeOf(narrow.ask(url))).toEqual(FORBIDDEN);
  }
  await plain.dispose();
});

test("the origin gets the app's headers, and none of the client's", async () => {
  const origin = await startOrigin((_, response) => response.setHeader('set-cookie', 'origin=1') && red);
  const { ask } = await startEndpoint({
    ...allowing(origin),
    loader: { headers: () => ({ 'x-app': 'ours' }) },
  });
  const theirs = { cookie: 'a=client', authorization: 'client', referer: 'client', 'user-agent': 'client' };
  expect((await ask(origin.url(), '', theirs)).headers['set-cookie']).toBeUndefined();
  expect(origin.requests[0].headers['x-app']).toBe('ours');
  expect(String(origin.requests[0].rawHeaders)).not.toMatch(/client|x-imageloader/);
  expect((await ask(origin.url().replace('//', '//user:word@'))).status).toBe(400);
});

test('no path or symlink leaves the root, and no error shows a local path', async () => {
  const folder = folderWith({
    'outside.png': red,
    'root-2/a.png': red,
    'root/in/a.png': red,
    'root/.hidden/a.png': red,
    'root/notes.txt': 'text',
    'root/cut.png': red.subarray(0, 60),
  });
  const root = join(folder, 'root');
  symlinkSync(join(folder, 'root-2'), join(root, 'out'), 'junction');
  symlinkSync(join(root, 'in'), join(root, 'alias'), 'junction');
  const { ask } = await startEndpoint({ root });
  const expected = {
    '/alias/a.png': 200,
    '/../outside.png': 403,
    '/../none.png': 403,
    '/in/../../outside.png': 403,
    '/%2e%2e/outside.png': 403,
    '/..\\outside.png': 403,
    '/out/a.png': 403,
    '/in/a.png%00': 403,
    '/%252e%252e/outside.png': 404,
    [`/./${join(folder, 'outside.png')}`]: 404,
    '/.hidden/a.png': 404,
    '/in': 404,
    '/': 404,
    [`/${'a'.repeat(5000)}`]: 404,
    '/notes.txt': 415,
    '/cut.png': 422,
    '../outside.png': 400,
    '//outside.png': 400,
    [`file://${join(folder, 'outside.png')}`]: 400,
    [`data:image/png;base64,${red.toString('base64')}`]: 400,
  };
  for (const [source, status] of Object.entries(expected)) {
    const reply = await ask(source);
    expect([source, reply.status]).toEqual([source, status]);
    expect(String(reply.body)).not.toContain(folder);
  }

  renameSync(join(root, 'out'), join(root, 'swapped'));
  renameSync(join(root, 'alias'), join(root, 'earlier'));
  renameSync(join(root, 'swapped'), join(root, 'alias'));
  expect(await outcomeOf(ask('/alias/a.png'))).toEqual(FORBIDDEN);
});

test("an ILoader of the app's own is not asked for a symlink that leaves the root", async () => {
  const folder = folderWith({ 'root-2/a.png': red, 'root/a.png': red });
  symlinkSync(join(folder, 'root-2'), join(folder, 'root', 'out'), 'junction');
  const asked = [];
  const request = ({ source }, consumer) => {
    asked.push(source.name);
    consumer.onNewResult({ width: 64, height: 48, format: 'png', data: red }, 1);
  };
  const { ask } = await startEndpoint({
    root: join(folder, 'root'),
    loader: { engine: { name: 'own', request } },
  });
  expect(await outcomeOf(ask('/out/a.png'))).toEqual(FORBIDDEN);
  expect([(await ask('/a.png')).status, asked]).toEqual([200, ['a.png']]);
});

test.each(['NOT_FOUND', 'NETWORK', 'LIMIT_EXCEEDED', 'INVALID_REQUEST', 'ENGINE_UNAVAILABLE'])(
  "an engine's own words under %s go to the listeners, not to the client",
  async (code) => {
    const engine = {
      name: 'failing',
      request: () => Promise.reject(new ImageLoadError(code, '/srv/private')),
    };
    const { ask, handler } = await startEndpoint({ root: tempFolder(), loader: { engine } });
    const heard = [];
    handler.on('error', ({ error }) => heard.push(error.message));
    handler.on('warning', () => {});
    expect(String((await ask('/a.png')).body)).not.toContain('private');
    expect(heard).toEqual(['/srv/private']);
  },
);

test('a source over a limit is refused, and the limit is named', async () => {
  const { ask } = await startEndpoint({
    root: folderWith({ 'a.png': red }),
    loader: { limits: { maxPixels: 100 } },
  });
  expect((await ask('/a.png')).json().message).toBe('the image is over limits.maxPixels (100)');
});

const [SECRET, OLD] = ['a secret for the tests', 'an earlier secret for them'];

test('with a secret, only a URL as it was signed is served', async () => {
  const { url } = await startEndpoint({
    root: folderWith({ 'a.png': red, 'b.png': red }),
    secret: [SECRET, OLD],
  });
  const plain = url('/img?url=/a.png&w=10');
  const signed = createSigner(SECRET)(plain);
  const sig = new URL(signed).searchParams.get('sig');
  for (const good of [signed, createSigner(OLD)(plain), url(`/other?sig=${sig}&w=10&url=%2fa.png`)])
    expect((await get(good)).status).toBe(200);
  for (const bad of [
    plain,
    `${plain}&sig=`,
    signed.slice(0, -1),
    signed.replace('w=10', 'w=11'),
    signed.replace('&w=10', ''),
    signed.replace('a.png', 'b.png'),
    `${signed}&filters=sepia`,
    createSigner('a secret of someone else')(plain),
  ])
    expect(await outcomeOf(get(bad))).toEqual([403, 'BAD_SIGNATURE']);
});

test('a signed URL is cached no longer than it is valid', async () => {
  const { url, ask } = await startEndpoint({ root: folderWith({ 'a.png': red }), secret: SECRET });
  expect((await ask('/a.png')).status).toBe(403);
  const signed = createSigner(SECRET, { expiresIn: 1 })(url('/?url=/a.png'));
  expect((await get(signed)).headers['cache-control']).toMatch(/^public, max-age=[012]$/);
  await sleep(new URL(signed).searchParams.get('expires') * 1000 - Date.now() + 10);
  expect((await get(signed)).json().message).toContain('expired');
  expect(await outcomeOf(get(signed.replace('expires=', 'expires=9')))).toEqual([403, 'BAD_SIGNATURE']);
});

test('a URL that was signed in another language, as the manual says, is served', async () => {
  // By Python's hmac, over expires=4102444800&filters=blur%3A2%2Csepia&url=%2Fa+b.png&w=10.
  const sig = 'Qg_fsNBgisYAAwdjvZ6S3h9gfMYjsRc5M0TB6OaBS_0';
  const { url } = await startEndpoint({ root: folderWith({ 'a b.png': red }), secret: SECRET });
  const plain = url('/?url=/a%20b.png&w=10&filters=blur:2,sepia&expires=4102444800');
  expect((await get(`${plain}&sig=${sig}`)).status).toBe(200);
  expect(createSigner(SECRET)(`${plain}#top`).split('&').at(-1)).toBe(`sig=${sig}#top`);
});

test.each([
  [3600, 'options like { expiresIn }'],
  [{ expires: 3600 }, 'an option (expiresIn), got "expires"'],
  [{ expiresIn: '1h' }, 'expiresIn as a number above 0'],
])('a signer with %j is refused, rather than sign for ever', (options, message) => {
  expect(() => createSigner(SECRET, options)).toThrow(message);
});
