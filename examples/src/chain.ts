// The main job. With no init(), the first installed engine serves.
import { ImageLoader } from '@imageloader/core';
import { outPath, servePhoto } from './setting.js';

const photoUrl = await servePhoto();

const result = await ImageLoader.with()
  .url(photoUrl)
  .placeHolder('#eee', false)
  .override(800, 600)
  .rectRoundCorner(30)
  .blur(40)
  .into(outPath('chain.png'));

console.log(
  `${result.width}×${result.height} ${result.format} by ${result.engine}, from ${result.dataSource}`,
);
