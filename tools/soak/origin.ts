import { createServer, type Server, type ServerResponse } from 'node:http';
import sharp from 'sharp';
import { randomNumbers } from './random.js';

export const PICTURES = 1500;

/** Each picture is one colour that says which it is, so a wrong one is seen at once. */
export const colorOf = (id: number) => ({ r: id % 256, g: id >> 8, b: 200 });

const FAULTS: readonly ((response: ServerResponse, file: Buffer) => unknown)[] = [
  (response) => response.destroy(),
  (response) => response.writeHead(503).end(),
  (response) => response.writeHead(404).end(),
  (response) => response.end('<html>Sign in</html>'),
  (response, file) => response.end(file.subarray(0, file.length / 2)),
  (response, file) =>
    response
      .writeHead(200, { 'content-length': file.length })
      .write(file.subarray(0, 999), () => response.destroy()),
  // A stall, which only the timeout ends.
  (response, file) => response.write(file.subarray(0, 999)),
];

/** A loopback origin on which one reply in ten is a fault. */
export async function startFaultyOrigin(): Promise<Server> {
  const { random } = randomNumbers(1);
  const server = createServer(async (request, response) => {
    const id = Number(request.url?.slice(1));
    const create = { width: 160, height: 120, channels: 3, background: colorOf(id) } as const;
    const file = await sharp({ create }).png({ compressionLevel: 0 }).toBuffer();
    const fault = FAULTS[Math.floor(random() * 10 * FAULTS.length)];
    if (fault) return fault(response, file);
    const headers = {
      etag: `"${id}"`,
      'cache-control': ['max-age=1', 'max-age=3600', 'no-store', 'max-age=1, stale-while-revalidate=9'][
        id % 4
      ],
    };
    return request.headers['if-none-match']
      ? response.writeHead(304, headers).end()
      : response.writeHead(200, headers).end(file);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return server;
}
