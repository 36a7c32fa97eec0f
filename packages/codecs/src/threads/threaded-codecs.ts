import type { Decoder, Encoder, WarnOnce } from '@imageloader/core/engine';
import { loadCode } from '../platform/load-code.js';
import { decoders } from '../registry/decoders.js';
import { encoders } from '../registry/encoders.js';
import type { CodecThreads } from './codec-threads.js';

export interface ThreadedCodecs {
  readonly decoders: readonly Decoder[];
  readonly encoders: readonly Encoder[];
  /** Hears that the codecs run on the calling thread, because no worker will start. */
  warn: WarnOnce;
  /** Ends the threads, which is the only way to get Wasm memory back. The codecs stay usable. */
  stop(): Promise<void>;
}

/** This package's codecs on worker threads, for an engine that renders on Node's main thread. */
export function threadedCodecs(): ThreadedCodecs {
  let threads: CodecThreads | undefined;
  async function available(): Promise<CodecThreads> {
    if (threads) return threads;
    const { codecThreads } = await loadCode(() => import('./codec-threads.js'));
    threads ??= codecThreads((message, cause) => codecs.warn(message, cause));
    return threads;
  }
  const codecs: ThreadedCodecs = {
    warn() {},
    decoders: decoders.map((own) => ({
      ...own,
      decode: async (image, options) => (await available()).decode(image, options),
    })),
    encoders: encoders.map((own) => ({
      ...own,
      encode: async (image, options) => (await available()).encode(image, options),
    })),
    stop: async () => threads?.stop(),
  };
  return codecs;
}
