import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { crc32 } from 'node:zlib';
import sharp from 'sharp';

export const USERS = 20;

/** Each picture is one colour that says whose it is and which, so a wrong one is seen at once. */
export const colorOf = (user: number, id: number) => ({ r: 10 * user, g: id, b: 200 });

/** Not compressed, so that it takes 57 kB of a store. */
export const pictureOf = (user: number, id: number) =>
  sharp({ create: { width: 160, height: 120, channels: 3, background: colorOf(user, id) } })
    .png({ compressionLevel: 0 })
    .toBuffer();

/** Minutes of work, in a few kB. */
const slowDrawing = (id: number) => `<svg xmlns="http://www.w3.org/2000/svg" width="1000" height="1000">
  <filter id="noise"><feTurbulence seed="${id}" baseFrequency="0.05" numOctaves="9"/><feMorphology radius="9"/></filter>
  ${'<circle cx="500" cy="500" r="500" filter="url(#noise)"/>'.repeat(300)}</svg>`;

/** A PNG whose header claims 2,500 megapixels. */
function withHugeSize(png: Buffer): Buffer {
  png.writeUInt32BE(50_000, 16);
  png.writeUInt32BE(50_000, 20);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return png;
}

const PADDING = Buffer.alloc(3 * 2 ** 20);

/** An origin that wrongly calls a picture public must not make it cross users either. */
const CACHE_RULES = [
  'private, max-age=3600',
  'public, max-age=3600',
  'private, max-age=10',
  'max-age=3600',
  'public, max-age=10',
  'no-store',
];

/** A loopback origin of `/<kind>/<id>`. A URL is the same for all users, and its picture is each one's own. */
export async function startOrigin(): Promise<Server> {
  const server = createServer(async ({ url = '', headers: asked }, response) => {
    const [, kind, number] = url.split('/');
    const [user, id] = [Number(asked.authorization?.slice('Bearer '.length)), Number(number)];
    if (Number.isNaN(user)) return response.writeHead(401).end();
    if (kind === 'slow') return response.end(slowDrawing(id));
    const headers = { etag: `"${id}"`, 'cache-control': CACHE_RULES[id % CACHE_RULES.length] };
    if (asked['if-none-match']) return response.writeHead(304, headers).end();
    const picture = await pictureOf(user, id);
    if (kind === 'huge') return response.end(withHugeSize(picture));
    // Sent in chunks, so that no header gives its length away.
    if (kind === 'heavy') response.write(picture);
    return kind === 'heavy' ? response.end(PADDING) : response.writeHead(200, headers).end(picture);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}
