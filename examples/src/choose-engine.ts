// One call on each engine: by name, by the environment, and as an instance.
import { ImageLoader } from '@imageloader/core';
import { CanvasLoader } from '@imageloader/engine-canvas';
import { outPath, servePhoto } from './setting.js';

const photoUrl = await servePhoto();

async function makeAvatar(name: string): Promise<void> {
  const { engine } = await ImageLoader.with()
    .url(photoUrl)
    .override(undefined, 256)
    .asCircle()
    .into(outPath(name));
  console.log(`${name} by ${engine}`);
}

ImageLoader.init({ engine: 'sharp' });
await makeAvatar('by-name.png');

process.env.IMAGELOADER_ENGINE = 'jimp';
ImageLoader.init();
await makeAvatar('by-environment.png');

ImageLoader.init({ engine: new CanvasLoader() });
await makeAvatar('by-instance.png');
