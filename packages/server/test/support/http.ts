import { request } from 'node:http';
import { createImageHandler } from '@imageloader/server';
import { afterEach } from '@jest/globals';
import { tempFolder } from '../../../../test-support/folders.js';
import { startOrigin } from '../../../../test-support/origin.js';
import { read } from './pictures.js';

/** One request on a connection of its own. A reply that takes over 30 s counts as hung. */
export function get(url, headers = {}, options = {}) {
  return new Promise((resolve, reject) => {
    const sent = request(url, { headers, agent: false, timeout: 30_000, ...options }, (response) =>
      response.toArray().then((chunks) => {
        const body = Buffer.concat(chunks);
        const { statusCode: status, headers } = response;
        resolve({ status, headers, body, json: () => JSON.parse(String(body)), picture: () => read(body) });
      }, reject),
    );
    sent.on('error', reject).on('timeout', () => sent.destroy(new Error('hung')));
    sent.end();
  });
}

export const queryFor = (source, rest = '') => `?url=${encodeURIComponent(source)}${rest && '&'}${rest}`;

export const metricIn = (text, name) =>
  Number(
    text
      .split('\n')
      .find((line) => line.startsWith(`imageloader_${name} `))
      .split(' ')[1],
  );

/** The options that let an endpoint fetch from these loopback origins. */
export const allowing = (...origins) => ({
  allowedOrigins: origins.map(({ base }) => base),
  allowedAddresses: ['127.0.0.1'],
});

const handlers = [];
afterEach(() => Promise.all(handlers.splice(0).map((handler) => handler.dispose())));

/** A handler with a cache of its own, on a loopback port, for the length of one test. */
export async function startEndpoint(options) {
  const handler = createImageHandler({ ...options, loader: { cacheDir: tempFolder(), ...options.loader } });
  handlers.push(handler);
  const server = await startOrigin(handler.node);
  return {
    ...server,
    handler,
    ask: (source, rest = '', headers = {}, more = {}) =>
      get(server.url(`/${queryFor(source, rest)}`), headers, more),
    metric: (name) => metricIn(handler.metrics(), name),
  };
}
