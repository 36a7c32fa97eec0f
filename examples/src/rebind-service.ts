// A module replaces one service. This fetcher answers from memory, as one for an object store's SDK would.
import { ContainerModule, type Fetcher, type FetchRequest, ImageLoader, TYPES } from '@imageloader/core';
import { drawSample } from './sample-photo.js';
import { outPath } from './setting.js';

class BucketFetcher implements Fetcher {
  constructor(private readonly objects: ReadonlyMap<string, Buffer>) {}

  async fetch({ url }: FetchRequest): Promise<Response> {
    const object = this.objects.get(new URL(url).pathname);
    console.log(`the bucket was asked for ${url}`);
    return object ? new Response(new Uint8Array(object)) : new Response(null, { status: 404 });
  }
}

const bucket = new BucketFetcher(new Map([['/lake.jpg', await drawSample(3, 1600, 1200)]]));
const bucketModule = new ContainerModule(({ rebind }) => {
  rebind<Fetcher>(TYPES.Fetcher).toConstantValue(bucket);
});

ImageLoader.init({ modules: [bucketModule], cacheSizeInM: 0 });
const { width, height } = await ImageLoader.with()
  .url('https://bucket.invalid/lake.jpg')
  .override(320)
  .into(outPath('bucket.jpg'));
console.log(`${width}×${height}`);
