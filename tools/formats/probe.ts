import { ImageLoadError, ImageLoader } from '@imageloader/core';
import type { OutputFormat } from '@imageloader/core/engine';

export type Engine = 'sharp' | 'jimp' | 'canvas';

/** Who does the work: the engine's own library, the shared codecs, or nobody. */
export type Worker = 'own' | 'codecs' | 'no';

/**
 * Tries an engine out. An app's codec is asked only where the engine's own library does not serve, so one
 * that takes everything shows where that is.
 */
export function probe(engine: Engine) {
  let asked = false;
  const decline = async (): Promise<never> => {
    asked = true;
    throw new ImageLoadError('UNSUPPORTED_FORMAT', 'declined');
  };
  const options = { engine, cacheSizeInM: 0, memoryCacheSizeInM: 0 };
  const plain = ImageLoader.create(options);
  const watched = ImageLoader.create({
    ...options,
    decoders: [{ canDecode: () => true, decode: decline }],
    encoders: [{ canEncode: () => true, encode: decline }],
  });
  const succeeds = (load: PromiseLike<unknown>) =>
    load.then(
      () => true,
      () => false,
    );

  return {
    async reads(bytes: Uint8Array): Promise<Worker> {
      asked = false;
      if (!(await succeeds(watched.with().bytes(bytes).asBitmap()))) return 'no';
      return asked ? 'codecs' : 'own';
    },

    /** Whether it writes the format with as many frames as `bytes` has. */
    async writes(bytes: Uint8Array, format: OutputFormat): Promise<Worker> {
      const write = (loader: typeof plain) =>
        loader.with().bytes(bytes).override(32).format(format).toBuffer();
      const { frames } = await plain.with().bytes(bytes).info();
      const written = await write(plain).then(
        (result) => result.frames,
        () => 0,
      );
      if (written !== frames) return 'no';
      return (await succeeds(write(watched))) ? 'own' : 'codecs';
    },

    dispose: () => Promise.all([plain.dispose(), watched.dispose()]),
  };
}
