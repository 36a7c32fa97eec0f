import type { ByteStream } from '../request/source.js';

/**
 * Serves the URLs of one scheme, such as `db://photos/42`.
 *
 * @example
 * ```ts
 * const db: UrlScheme = {
 *   version: (url) => rows.get(url.pathname)?.updatedAt,
 *   open: (url) => rows.get(url.pathname)!.bytes,
 *   maxAge: 60,
 * };
 * ImageLoader.init({ schemes: { db } });
 * ```
 */
export interface UrlScheme {
  /** A text that changes whenever the picture does, or undefined for `NOT_FOUND`. */
  version(
    url: URL,
    request: { readonly signal: AbortSignal },
  ): string | undefined | Promise<string | undefined>;
  /**
   * The picture's file. It is called only when no cache can serve, with the `version` that was just given.
   * If the picture has changed since, an error whose `status` is 412 has both asked again.
   */
  open(
    url: URL,
    request: { readonly signal: AbortSignal; readonly version: string },
  ): Uint8Array | ArrayBuffer | Blob | ByteStream | Promise<Uint8Array | ArrayBuffer | Blob | ByteStream>;
  /** The seconds for which a version is trusted without asking again. Default 0. */
  readonly maxAge?: number | undefined;
}
