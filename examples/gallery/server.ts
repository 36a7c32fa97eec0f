import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { servePhoto } from './origin.js';
import { pageFiles } from './page-files.js';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** The gallery runs under a strict policy, as an app can. HEIC needs Wasm, and the upload page's import map. */
function policyFor(uploadPage: Uint8Array | undefined): string {
  const [, importMap = ''] = /"importmap">([^<]*)/.exec(new TextDecoder().decode(uploadPage)) ?? [];
  const hash = createHash('sha256').update(importMap).digest('base64');
  return `default-src 'self'; img-src 'self' blob: data:; script-src 'self' 'wasm-unsafe-eval' 'sha256-${hash}'`;
}

/** Serves the page and its photos on the loopback address. Port 0 takes any free one. */
export async function startGallery(port: number): Promise<{ url: string; close(): void }> {
  const files = await pageFiles();
  const policy = policyFor(files.get('/upload.html'));
  const server = createServer((request, response) => {
    const url = URL.parse(request.url!, 'http://localhost') ?? new URL('http://localhost/missing');
    const path = url.pathname === '/' ? '/index.html' : url.pathname;
    const file = files.get(path);
    if (!file) return void servePhoto(url, request, response).catch((error) => response.destroy(error));
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, 'content-security-policy': policy }).end(file);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
