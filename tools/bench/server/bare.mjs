// The ceiling: node:http sending a folder's files from memory, with no more headers than they need.
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';

const [folder = '.'] = process.argv.slice(2);
const files = new Map(readdirSync(folder).map((name) => [`/${name}`, readFileSync(join(folder, name))]));

const server = createServer(({ url = '' }, response) => {
  const body = files.get(url);
  response.writeHead(body ? 200 : 404, { 'content-type': 'image/webp', 'content-length': body?.length ?? 0 });
  response.end(body);
}).listen(0, '127.0.0.1', () => {
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`http://127.0.0.1:${port}`);
});
