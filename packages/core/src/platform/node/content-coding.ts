import { pipeline, Readable } from 'node:stream';
import { constants, createBrotliDecompress, createInflateRaw, createUnzip } from 'node:zlib';

/** Like browsers, these forgive a missing checksum at the end. A file that lacks pixels is refused later. */
const ZLIB = { finishFlush: constants.Z_SYNC_FLUSH };
const BROTLI = { finishFlush: constants.BROTLI_OPERATION_FLUSH };

/** `deflate` should have a zlib header, but some servers send it raw, and a few send gzip. */
function inflated(body: Readable): Readable {
  async function* chunks() {
    const rest = body[Symbol.asyncIterator]();
    const { value: first } = await rest.next();
    if (!first) return;
    const hasHeader = (first[0] & 0x0f) === 8 || first[0] === 0x1f;
    const inflate = hasHeader ? createUnzip(ZLIB) : createInflateRaw(ZLIB);
    inflate.write(first);
    yield* pipeline(rest, inflate, () => {});
  }
  return Readable.from(chunks(), { highWaterMark: 1 }).on('close', () => body.destroy());
}

/** Undoes a `Content-Encoding`. It streams, so a body that keeps growing is inflated only as far as the limit. */
export function decoded(encoded: Readable, contentEncoding: string): Readable {
  let body = encoded;
  const codings = contentEncoding.toLowerCase().split(/\s*,\s*/);
  for (const coding of codings.slice(-3).reverse()) {
    if (coding === 'deflate') body = inflated(body);
    else if (coding === 'gzip' || coding === 'x-gzip') body = pipeline(body, createUnzip(ZLIB), () => {});
    else if (coding === 'br') body = pipeline(body, createBrotliDecompress(BROTLI), () => {});
  }
  return body;
}
