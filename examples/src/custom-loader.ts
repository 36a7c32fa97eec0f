// The same call on a loader of your own. A loopback server plays the CDN.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { ImageLoader } from '@imageloader/core';
import { CdnLoader } from './cdn-loader.js';
import { outPath, servePhoto } from './setting.js';

const photoUrl = await servePhoto();
const behindTheCdn = ImageLoader.create({ cacheSizeInM: 0 });
const cdn = createServer((request, response) => {
  const query = new URL(request.url ?? '', photoUrl).searchParams;
  const picture = behindTheCdn.with().url(photoUrl).scale('centerCrop').format('webp');
  picture
    .override(Number(query.get('w')), Number(query.get('h')))
    .blur(Number(query.get('blur')))
    .into(response);
});
await new Promise<void>((resolve) => cdn.listen(0, '127.0.0.1', resolve));

ImageLoader.init({ engine: new CdnLoader(`http://127.0.0.1:${(cdn.address() as AddressInfo).port}/`) });
const result = await ImageLoader.with().url(photoUrl).override(400, 200).blur(8).into(outPath('cdn.webp'));

console.log(`${result.width}×${result.height} ${result.format} by ${result.engine}`);
cdn.close();
