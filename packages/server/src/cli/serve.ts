import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ImageLoader } from '@imageloader/core';
import { createImageHandler, type ImageHandler } from '../handler/image-handler.js';
import type { ServeCommand } from './arguments.js';
import { withStores } from './stores.js';

const GRACE_MS = 20_000;

/** Longer than a load balancer's usual 60 s, so that it never reuses a connection just as we close it. */
const KEEP_ALIVE_MS = 65_000;

/** Failures that any client can cause at will would flood the log. */
const UNLOGGED = ['NOT_FOUND', 'NOT_CACHED', 'FORBIDDEN_SOURCE'];

export const log = (message: string) => console.error(`imageloader: ${message.replace(/\p{Cc}/gu, ' ')}`);

function routes(handler: ImageHandler): RequestListener {
  return (request, response) => {
    const path = /^\/(health|metrics)(?:$|\?)/.exec(request.url!)?.[1];
    if (!path) return handler.node(request, response);
    const type = path === 'health' ? 'text/plain' : 'text/plain; version=0.0.4';
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' });
    response.end(path === 'health' ? 'ok\n' : handler.metrics());
  };
}

/** A process with no engine must not pass its health check. */
async function checkEngine({ handler }: ServeCommand): Promise<void> {
  const probe = ImageLoader.create({ engine: handler.loader?.engine, cacheSizeInM: 0 });
  await probe.isCached('probe').finally(() => probe.dispose());
}

/** Takes no new connections, and gives running requests time to finish. */
async function drain(server: Server): Promise<void> {
  const closed = once(server.close(), 'close');
  const sweep = setInterval(() => server.closeIdleConnections(), 20);
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  server.prependListener('request', (_, response) => response.setHeader('connection', 'close'));
  await closed;
  clearInterval(sweep);
  clearTimeout(deadline);
}

/** A second signal finds no listener, and so ends the process at once. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = () => {
      process.off('SIGINT', stop).off('SIGTERM', stop);
      resolve();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });
}

/** Serves until SIGINT or SIGTERM. */
export async function serve(command: ServeCommand): Promise<void> {
  await checkEngine(command);
  const loader = await withStores(command, log);
  const handler = createImageHandler({ ...command.handler, loader });
  handler.on('warning', ({ message }) => log(message));
  handler.on('error', ({ error }) => UNLOGGED.includes(error.code) || log(error.message));
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, routes(handler));
  try {
    await once(server.listen(command.port, command.host), 'listening');
    const stopped = stopSignal();
    const { address, family, port } = server.address() as AddressInfo;
    console.log(`imageloader is listening on http://${family === 'IPv6' ? `[${address}]` : address}:${port}`);
    await stopped;
    await drain(server);
  } finally {
    await handler.dispose();
    await loader.diskCache?.dispose?.();
  }
}
