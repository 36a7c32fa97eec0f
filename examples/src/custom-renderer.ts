// An engine on PipelineLoader gets fetching, caching, scheduling, filters and shapes. It brings only its pixels:
// here the Wasm codecs, and a resize that keeps pixel art sharp.
import { decoders, encoders } from '@imageloader/codecs';
import { ImageLoader, PipelineLoader } from '@imageloader/core';
import { blankPixels, type Geometry, type Pixels, PortableRenderer } from '@imageloader/core/engine';
import { outPath, servePhoto } from './setting.js';

function nearestNeighbour(source: Pixels, { scaled, crop }: Geometry): Pixels {
  const result = blankPixels(crop);
  for (let y = 0; y < crop.height; y++) {
    const row = Math.floor(((crop.y + y + 0.5) * source.height) / scaled.height);
    for (let x = 0; x < crop.width; x++) {
      const from = (row * source.width + Math.floor(((crop.x + x + 0.5) * source.width) / scaled.width)) * 4;
      result.data.set(source.data.subarray(from, from + 4), (y * crop.width + x) * 4);
    }
  }
  return result;
}

class PixelArtLoader extends PipelineLoader {
  constructor() {
    super(new PortableRenderer({ name: 'pixel-art', decoders, encoders, resize: nearestNeighbour }));
  }
}

ImageLoader.init({ engine: new PixelArtLoader() });
const tiny = await ImageLoader.with()
  .url(await servePhoto())
  .override(48)
  .format('gif')
  .toBuffer();
const large = ImageLoader.with().bytes(tiny.data).override(480).rectRoundCorner(20);

for (const name of ['pixel-art.webp', 'pixel-art-again.webp']) {
  const { width, height, engine, dataSource } = await large.into(outPath(name));
  console.log(`${width}×${height} by ${engine}, from ${dataSource}`);
}
