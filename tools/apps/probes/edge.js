import { decoders, encoders } from '@imageloader/codecs';
import { ImageLoader, PipelineLoader } from '@imageloader/core';
import { PortableRenderer } from '@imageloader/core/engine';
import { CanvasLoader } from '@imageloader/engine-canvas';

export default {
  async fetch(request) {
    const engine = request.url.endsWith('/canvas')
      ? new CanvasLoader()
      : new PipelineLoader(new PortableRenderer({ name: 'wasm', decoders, encoders }));
    const load = ImageLoader.create({ engine })
      .with()
      .bytes(await request.arrayBuffer())
      .override(1000)
      .toBuffer();
    return new Response(
      await load.then(
        ({ format }) => format,
        ({ code, message }) => `${code} ${message}`,
      ),
    );
  },
};
