// `node write.mjs <folder>` stores the requests with the current build. Run it once for each new format version.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ImageLoader } from '@imageloader/core';
import sharp from 'sharp';
import { clockAt, describeResult, requests, WRITTEN_AT } from './requests.mjs';

const cacheDir = process.argv[2];
const ramp = Uint8Array.from({ length: 24 * 16 * 3 }, (_, i) => (i % 3 ? Math.floor(i / 5) : (i % 72) * 3));
const frame = (background) =>
  sharp({ create: { width: 4, height: 4, channels: 3, background } })
    .png()
    .toBuffer();
const files = {
  photo: await sharp(ramp, { raw: { width: 24, height: 16, channels: 3 } })
    .png()
    .toBuffer(),
  moving: await sharp([await frame('red'), await frame('blue')], { join: { animated: true } })
    .gif({ delay: [100, 200] })
    .toBuffer(),
};
const fetch = async (url) =>
  new Response(files[new URL(url).pathname.slice(1)], {
    headers: { etag: '"1"', 'cache-control': 'max-age=3600' },
  });

const loader = ImageLoader.create({ engine: 'sharp', cacheDir, fetch, modules: [clockAt(WRITTEN_AT)] });
const results = {};
for (const [name, request] of Object.entries(requests))
  results[name] = describeResult(await request(loader.with()));
writeFileSync(join(cacheDir, 'results.json'), `${JSON.stringify(results, null, 2)}\n`);
