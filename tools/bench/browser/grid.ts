import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Route, root, startSite } from '../../../test-support/browser/site.js';

export const TILE = { width: 200, height: 150 };
export const COLUMNS = 7;
export const ROWS = 5;

const TILES = Array.from({ length: COLUMNS * ROWS }, (_, i) => `/photo/${i}.jpg`);

const page = (tiles: string[], script: string) => `<!doctype html>
<style>
  body { margin: 0; display: flex; flex-wrap: wrap; background: #f0f; overflow: hidden }
  img { width: ${TILE.width}px; height: ${TILE.height}px; object-fit: cover }
</style>
<script>
  longestTask = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longestTask = Math.max(longestTask, duration);
  }).observe({ type: 'longtask', buffered: true });
  loaded = new Promise((resolve) => (finish = resolve));
</script>
<body>${tiles.join('')}${script}`;

const PLAIN = page(
  TILES.map((url) => `<img src="${url}">`),
  '<script>onload = () => finish()</script>',
);

const OURS = page(
  TILES.map((url) => `<img data-src="${url}">`),
  `<script type="module">
    import { ImageLoader } from '/standalone/imageloader.js';
    finish(Promise.all([...document.images].map((img) => ImageLoader.with().url(img.dataset.src).into(img))));
  </script>`,
);

/** Serves the same grid as `/plain.html` and `/ours.html`. Every photo and script may be cached for a day. */
export function startGrid(photos: string[]) {
  const files = photos.map((path) => readFileSync(path));
  const cacheable: Route = ({ url = '' }, response) => {
    const tile = TILES.indexOf(url);
    response.setHeader('cache-control', 'max-age=86400');
    if (tile >= 0) return response.setHeader('content-type', 'image/jpeg').end(files[tile % files.length]);
    return readFileSync(join(root, 'packages/engine-canvas/dist', url));
  };
  return startSite({
    routes: { '/blank.html': '', '/plain.html': PLAIN, '/ours.html': OURS, '*': cacheable },
  });
}
