// Serves a folder: `node static-server.js <folder>`.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.mjs': 'text/javascript' };

createServer(({ url }, response) => {
  const path = join(process.argv[2], url === '/' ? 'index.html' : new URL(url, 'http://page').pathname);
  readFile(path).then(
    (file) =>
      response.setHeader('content-type', TYPES[extname(path)] ?? 'application/octet-stream').end(file),
    () => response.writeHead(404).end(),
  );
}).listen(process.env.PORT, '127.0.0.1');
