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

async function throughEndpoint(url) {
  const { origin, hostname } = new URL(url);
  const images = createImageHandler({ allowedOrigins: [origin], allowedAddresses: [hostname] });
  const response = await images.fetch(new Request(`${origin}/?url=${encodeURIComponent(url)}&w=64`));
  await images.dispose();
  return { status: response.status, type: response.headers.get('content-type'), redis: typeof RedisStore };
}

const PROBES = {
  jobs: ({ engine, origin }) => runJobs(ENGINES[engine](), origin),
  main: ({ url }) => runMainJob(ImageLoader, url),
  endpoint: ({ url }) => throughEndpoint(url),
  conformance: () => conformanceOf(SharpLoader),
};

export const probe = ({ name, ...input }) => PROBES[name](input);
