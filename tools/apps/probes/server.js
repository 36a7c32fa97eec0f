import { ImageLoader } from '@imageloader/core';
import { CanvasLoader } from '@imageloader/engine-canvas';
import { SharpLoader } from '@imageloader/engine-sharp';
import { createImageHandler } from '@imageloader/server';
import { RedisStore } from '@imageloader/server/redis';
import { conformanceOf, runJobs, runMainJob } from './jobs.js';

const ENGINES = {
  found: () => undefined,
  sharp: () => new SharpLoader(),
  canvas: () => new CanvasLoader(),
  jimp: () => 'jimp',
};

async function askEndpoint(url, allowedAddresses) {
  const { origin } = new URL(url);
  const images = createImageHandler({ allowedOrigins: [origin], allowedAddresses });
  const response = await images.fetch(new Request(`${origin}/?url=${encodeURIComponent(url)}&w=64`));
  await images.dispose();
  return `${response.status} ${response.headers.get('content-type').split(';')[0]}`;
}

/** By a name, so that the address is checked as the socket connects. */
async function throughEndpoint(url) {
  const named = url.replace('127.0.0.1', 'localhost');
  const allowed = await askEndpoint(named, ['127.0.0.1', '::1']);
  return { allowed, refused: await askEndpoint(named, []), redis: typeof RedisStore };
}

const PROBES = {
  jobs: ({ engine, origin }) => runJobs(ENGINES[engine](), origin),
  main: ({ url }) => runMainJob(ImageLoader, url),
  endpoint: ({ url }) => throughEndpoint(url),
  conformance: () => conformanceOf(SharpLoader),
};

export const probe = ({ name, ...input }) => PROBES[name](input);
