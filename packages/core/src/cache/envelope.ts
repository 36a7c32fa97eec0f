import { lengthOf, type Parts } from '@imageloader/imaging/image/join-bytes.js';

/**
 * The stored form of an entry, in every store: a version byte, three zero bytes, the length of a JSON
 * description and the length of the payload (32 bits each, little-endian), the JSON padded with spaces
 * to a multiple of four, and the payload.
 */
const VERSION = 1;
const HEAD = 12;

export interface Entry<Meta> {
  readonly meta: Meta;
  readonly payload: Uint8Array;
}

/** The entry's bytes, in parts, so that a payload need not be copied. */
export function seal(meta: unknown, payload: Parts): Parts {
  const json = new TextEncoder().encode(JSON.stringify(meta));
  const jsonLength = Math.ceil(json.length / 4) * 4;
  const head = new Uint8Array(HEAD + jsonLength);
  const view = new DataView(head.buffer);
  view.setUint32(0, VERSION, true);
  view.setUint32(4, jsonLength, true);
  view.setUint32(8, lengthOf(payload), true);
  head.fill(0x20, HEAD).set(json, HEAD);
  return [head, ...payload];
}

/** Made on first use, so that the module loads under Jest's jsdom, which has none. */
let decoder: InstanceType<typeof TextDecoder> | undefined;

/** Undefined for anything that `seal` did not write whole. */
export function unseal<Meta>(bytes: Uint8Array): Entry<Meta> | undefined {
  decoder ??= new TextDecoder();
  try {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const payloadAt = HEAD + view.getUint32(4, true);
    if (view.getUint32(0, true) !== VERSION || payloadAt + view.getUint32(8, true) !== bytes.length)
      return undefined;
    return {
      meta: JSON.parse(decoder.decode(bytes.subarray(HEAD, payloadAt))),
      payload: bytes.subarray(payloadAt),
    };
  } catch {
    return undefined;
  }
}
