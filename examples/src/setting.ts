import { mkdirSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { drawSample } from './sample-photo.js';

const folder = process.env.IMAGELOADER_EXAMPLES_OUT ?? fileURLToPath(new URL('../../out', import.meta.url));

/** Where the examples write. */
export function outPath(name: string): string {
  mkdirSync(folder, { recursive: true });
  return join(folder, name);
}

/** The URL of a sample photo on this machine, so that the examples need no internet. The server ends with the process. */
export async function servePhoto(): Promise<string> {
  const photo = await drawSample(0, 3200, 2400);
  const server = createServer((_, response) => response.end(photo));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  server.unref().on('connection', (socket) => socket.unref());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/lake.jpg`;
}
