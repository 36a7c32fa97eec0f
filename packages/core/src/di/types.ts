/** The services that a module in the `modules` option can rebind, or ask for. */
export const TYPES = Object.freeze({
  /** The `GlobalConfig`. */
  Config: Symbol.for('imageloader.Config'),
  /** A `Clock`. */
  Clock: Symbol.for('imageloader.Clock'),
  /** A `Fetcher`. */
  Fetcher: Symbol.for('imageloader.Fetcher'),
  /** A `MemoryCache`. */
  MemoryCache: Symbol.for('imageloader.MemoryCache'),
  /** A `CacheStore`, or null for none. */
  DiskCache: Symbol.for('imageloader.DiskCache'),
  /** The engine's `Renderer`. */
  Renderer: Symbol.for('imageloader.Renderer'),
  /** An array of `Decoder`, from the `decoders` option. */
  Decoders: Symbol.for('imageloader.Decoders'),
  /** An array of `Encoder`, from the `encoders` option. */
  Encoders: Symbol.for('imageloader.Encoders'),
});
