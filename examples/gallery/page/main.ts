import { ImageLoader } from '@imageloader/core';
import { CanvasLoader } from '@imageloader/engine-canvas';
import { headers } from './account.js';
import { showFigures } from './figures.js';
import { showPhotos } from './photos.js';
import { showPlayground } from './playground.js';

ImageLoader.init({
  engine: new CanvasLoader(),
  memoryCacheSizeInM: 64,
  cacheSizeInM: 100,
  headers,
  // The switches change how the origin behaves, not which picture it is.
  ignoredQueryParameters: ['latency', 'failures'],
  // Automatic retries would hide the failures that the page is there to show.
  retries: 0,
});

showPlayground();
showPhotos();
showFigures();
