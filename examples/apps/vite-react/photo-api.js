// Stands in for your backend: it serves the files in photos/ to a caller that has the token.
import { readdirSync, readFileSync } from 'node:fs';

const folder = new URL('photos/', import.meta.url);

function answer(request, response) {
  const names = readdirSync(folder);
  const name = request.url.slice(1);
  if (request.headers.authorization !== 'Bearer demo-token') response.writeHead(401).end();
  else if (name === '') response.end(JSON.stringify(names));
  else if (!names.includes(name)) response.writeHead(404).end();
  else response.setHeader('cache-control', 'private, max-age=86400').end(readFileSync(new URL(name, folder)));
}

const mount = (server) => void server.middlewares.use('/api/photos', answer);

export const photoApi = { name: 'photo-api', configureServer: mount, configurePreviewServer: mount };
