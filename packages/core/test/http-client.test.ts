import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { createLoader, failure, noise, runScript, sleep, solid, startOrigin, until } from './support.js';

const [red, blue] = await Promise.all([solid('red'), solid('blue')]);
const photo = await noise(200, 200);
const encodedAs = (response, coding) => response.writeHead(200, { 'content-encoding': coding });

test.each([
  ['deflate', 'with a zlib header', deflateSync(photo)],
  ['deflate', 'raw', deflateRawSync(photo)],
  ['Deflate', 'really gzip', gzipSync(photo)],
  ['gzip', 'with no checksum', gzipSync(photo).subarray(0, -8)],
  ['deflate, br', 'raw inside', brotliCompressSync(deflateRawSync(photo))],
])('a body in %s, %s, is read, even if its first byte comes alone', async (coding, _, body) => {
  const origin = await startOrigin(async (_, response) => {
    encodedAs(response, coding).write(body.subarray(0, 1));
    return sleep(10, body.subarray(1));
  });
  const loader = createLoader();
  const { data } = await loader.with().url(origin.url()).asBitmap();
  expect(Buffer.from(data).equals(Buffer.from((await loader.with().bytes(photo).asBitmap()).data))).toBe(
    true,
  );
});

test('a deflate body that is damaged, cut off or too large fails with a code, and frees its connection', async () => {
  const bodies = {
    '/damaged': Buffer.alloc(100, 0xff),
    '/large': deflateRawSync(Buffer.concat([photo, Buffer.alloc(2_000_000)])),
  };
  const origin = await startOrigin(({ url }, response) => {
    if (url === '/cut')
      encodedAs(response, 'deflate').write(deflateRawSync(photo).subarray(0, 999), () => response.destroy());
    else encodedAs(response, 'deflate').write(bodies[url]);
  });
  const loader = createLoader({ retries: 0, limits: { maxBytes: 1_000_000 } });
  const codes = [];
  for (const path of ['/damaged', '/cut', '/large'])
    codes.push((await failure(loader.with().url(origin.url(path)).info())).code);
  expect(codes).toEqual(['NETWORK', 'NETWORK', 'LIMIT_EXCEEDED']);
  await until(() => origin.requests.every(({ socket }) => socket.destroyed));
});

test('proxy settings are read as curl reads them', async () => {
  const [origin, proxy] = [await startOrigin(() => red), await startOrigin(() => blue)];
  const { host } = new URL(proxy.base);
  const cases = [
    [{ http_proxy: host }, 'proxied'],
    [{ HTTP_PROXY: `user:word@${host}` }, 'proxied'],
    [{ https_proxy: host }, 'direct'],
    [{ http_proxy: host, no_proxy: 'example.com, 127.0.0.0/8' }, 'direct'],
    [{ http_proxy: host, NO_PROXY: '::1/128,127.0.0.0/31' }, 'direct'],
    [{ http_proxy: host, no_proxy: '127.0.1.0/24,127.0.0.1/33,fd00::/8' }, 'proxied'],
    [
      { http_proxy: 'user:word@[' },
      "NETWORK http_proxy is not a proxy's address; set it as in http://host:3128",
    ],
  ];
  const { stdout } = await runScript(`
    for (const [env] of ${JSON.stringify(cases)}) {
      for (const name in process.env) if (/_proxy$/i.test(name)) delete process.env[name];
      Object.assign(process.env, env);
      const loader = ImageLoader.create({ cacheSizeInM: 0 });
      console.log(await loader.with().url('${origin.url()}').asBitmap().then(
        ({ data }) => (data[0] ? 'direct' : 'proxied'),
        ({ code, message }) => code + ' ' + message,
      ));
      await loader.dispose();
    }`);
  expect(stdout.trim().split('\n')).toEqual(cases.map(([, outcome]) => outcome));
  expect(proxy.requests[1].headers['proxy-authorization']).toBe(`Basic ${btoa('user:word')}`);
});
