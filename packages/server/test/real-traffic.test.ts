import { expect, test } from '@jest/globals';
import { tempFolder } from '../../../test-support/folders.js';
import { startOrigin } from '../../../test-support/origin.js';
import { gate, sleep, until } from '../../../test-support/waiting.js';
import { allowing, get, queryFor, startEndpoint } from './support/http.js';
import { folderWith, ramp } from './support/pictures.js';
import { serve } from './support/processes.js';

const photo = await ramp(200, 100, 'jpeg');

test('a picture is fetched and encoded once, across a restart, and not as AVIF', async () => {
  const origin = await startOrigin(() => photo);
  const args = ['--allow-origin', origin.base, '--allow-address', '127.0.0.1', '--cache-dir', tempFolder()];
  const accept = { accept: 'image/avif,image/webp' };
  const first = await serve(args);
  const { body, headers } = await first.ask(origin.url(), 'w=64', accept);
  await first.ask(origin.url(), 'w=64', accept);
  expect([await first.metric('renders_total'), headers['content-type']]).toEqual([1, 'image/webp']);
  await first.stop('SIGTERM');

  const second = await serve(args);
  expect(await second.ask(origin.url(), 'w=64', accept)).toMatchObject({
    body,
    headers: { etag: headers.etag },
  });
  expect(await second.metric('renders_total')).toBe(0);
  expect((await (await second.ask(origin.url(), 'w=32', accept)).picture()).width).toBe(32);
  expect(origin.requests).toHaveLength(1);
});

test('a shared cache gives each client a format that it reads', async () => {
  const endpoint = await startEndpoint({ root: folderWith({ 'a.jpg': photo }) });
  const stored = [];
  const cdn = await startOrigin(async ({ url, headers }, response) => {
    const suits = ({ reply, asked }) =>
      (reply.headers.vary?.toLowerCase().split(/,\s*/) ?? []).every((name) => asked[name] === headers[name]);
    let entry = stored.find((entry) => entry.url === url && suits(entry));
    if (!entry) {
      entry = { url, asked: headers, reply: await get(endpoint.url(url), headers) };
      stored.push(entry);
    }
    return response.writeHead(200, entry.reply.headers) && entry.reply.body;
  });
  const formatsFor = async (rest) => {
    const formats = [];
    for (const accept of ['image/webp', 'image/*', 'image/webp', 'image/*'])
      formats.push((await (await get(cdn.url(`/${queryFor('/a.jpg', rest)}`), { accept })).picture()).format);
    return formats;
  };
  expect(await formatsFor('w=32')).toEqual(['webp', 'jpeg', 'webp', 'jpeg']);
  expect(endpoint.requests).toHaveLength(2);
  expect(await formatsFor('w=32&format=png')).toEqual(['png', 'png', 'png', 'png']);
  expect(endpoint.requests).toHaveLength(3);
});

const svgOf = (link) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">
  <script>/* MARKER */</script><rect width="24" height="24" fill="red"/>
  <image href="${link}" width="24" height="24"/></svg>`;

test('an SVG is rasterised, with no script kept and no reference followed', async () => {
  const linked = await startOrigin(() => photo);
  const root = folderWith({ 'a.svg': svgOf(linked.url()) });
  const { ask } = await startEndpoint({ root, ...allowing(linked) });
  for (const [rest, width] of [
    ['', 24],
    ['w=96', 96],
  ]) {
    const reply = await ask('/a.svg', rest, { accept: 'image/svg+xml,*/*' });
    const picture = await reply.picture();
    expect([picture.format, picture.width, picture.at(9, 9)]).toEqual(['png', width, [255, 0, 0, 255]]);
    expect(reply.body.includes('MARKER')).toBe(false);
    expect(reply.headers['x-content-type-options']).toBe('nosniff');
  }
  expect(linked.requests).toEqual([]);
});

test('an SVG that an engine hands back is refused', async () => {
  const data = Buffer.from(svgOf(''));
  const request = (_, consumer) => consumer.onNewResult({ width: 1, height: 1, format: 'svg', data }, 1);
  const { ask } = await startEndpoint({
    root: tempFolder(),
    loader: { engine: { name: 'through', request } },
  });
  expect((await ask('/a.svg')).status).toBe(415);
});

/** A request that is cut off, and whose failure is expected. */
function leaving(endpoint, url) {
  const abort = new AbortController();
  endpoint.ask(url, 'w=32', {}, { signal: abort.signal }).catch(() => {});
  return () => abort.abort();
}

test('the first client may leave at any moment, and the second is still served', async () => {
  const origin = await startOrigin(() => sleep(30, photo));
  const endpoint = await startEndpoint(allowing(origin));
  for (const delay of [0, 5, 15, 30, 35, 50]) {
    const url = origin.url(`/${delay}.jpg`);
    const leave = leaving(endpoint, url);
    const second = endpoint.ask(url, 'w=32');
    await sleep(delay);
    leave();
    expect((await (await second).picture()).width).toBe(32);
  }
});

test("shared work outlives its first client's socket", async () => {
  const held = gate();
  const origin = await startOrigin(() => held.then(() => photo));
  const endpoint = await startEndpoint(allowing(origin));
  const leave = leaving(endpoint, origin.url());
  await until(() => origin.requests.length === 1);
  const second = endpoint.ask(origin.url(), 'w=32');
  await until(() => endpoint.requests.length === 2);
  leave();
  await until(() => endpoint.requests[0].socket.closed);
  held.open();
  expect([(await second).status, origin.requests.length]).toEqual([200, 1]);
});

test('when all clients leave the download stops, and asking again at once works', async () => {
  const origin = await startOrigin((_, __, earlier) => (earlier === 0 ? undefined : photo));
  const endpoint = await startEndpoint(allowing(origin));
  const leaves = [leaving(endpoint, origin.url()), leaving(endpoint, origin.url())];
  await until(() => origin.requests.length === 1 && endpoint.requests.length === 2);
  for (const leave of leaves) leave();
  await until(() => endpoint.requests.every(({ socket }) => socket.closed));
  expect((await endpoint.ask(origin.url(), 'w=32')).status).toBe(200);
  await until(() => origin.requests[0].socket.closed);
});
