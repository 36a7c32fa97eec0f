import { createImageHandler } from '@imageloader/server';

const images = createImageHandler({
  root: 'public',
  upstream: `http://localhost:${process.env.PORT ?? 3000}`,
});

export const GET = images.fetch;
