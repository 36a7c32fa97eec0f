import { joinBytes } from '../image/join-bytes.js';
import type { Animation, Pixels } from '../image/types.js';

export const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10];

/** The longest that the thread is kept between frames, in milliseconds. */
const SLICE_MS = 10;

let crcTable: Uint32Array | undefined;

function crc32(bytes: Uint8Array): number {
  crcTable ??= Uint32Array.from({ length: 256 }, (_, byte) => {
    let value = byte;
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = crcTable[(crc ^ bytes[i]!) & 255]! ^ (crc >>> 8);
  return ~crc;
}

/** A chunk of 32-bit numbers followed by bytes. */
export function pngChunk(
  type: string,
  numbers: number[],
  tail: ArrayLike<number> = [],
): Uint8Array<ArrayBuffer> {
  const length = numbers.length * 4 + tail.length;
  const bytes = new Uint8Array(length + 12);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, length);
  bytes.set(
    Array.from(type, (letter) => letter.charCodeAt(0)),
    4,
  );
  for (const [i, number] of numbers.entries()) view.setUint32(8 + i * 4, number);
  bytes.set(tail, 8 + numbers.length * 4);
  view.setInt32(8 + length, crc32(bytes.subarray(4, -4)));
  return bytes;
}

/** Each row as its differences from the pixel to the left. */
function filteredRows({ width, height, data }: Pixels): Uint8Array<ArrayBuffer> {
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  for (let from = 0, to = 0; to < rows.length; ) {
    rows[to++] = 1;
    for (let x = 0; x < stride; x++, from++) rows[to++] = data[from]! - (x < 4 ? 0 : data[from - 4]!);
  }
  return rows;
}

async function compress(pixels: Pixels): Promise<Uint8Array> {
  const deflated = new Response(filteredRows(pixels)).body!.pipeThrough(new CompressionStream('deflate'));
  return new Uint8Array(await new Response(deflated).arrayBuffer());
}

/** A zlib stream that only stores the bytes. */
function storedZlib(bytes: Uint8Array): Uint8Array[] {
  const parts: Uint8Array[] = [Uint8Array.of(0x78, 1)];
  for (let at = 0; at < bytes.length; at += 0xffff) {
    const block = bytes.subarray(at, at + 0xffff);
    const { length } = block;
    parts.push(
      Uint8Array.of(Number(at + length === bytes.length), length, length >> 8, ~length, ~length >> 8),
      block,
    );
  }
  let low = 1;
  let high = 0;
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return [...parts, Uint8Array.of(high >> 8, high, low >> 8, low)];
}

const opening = ({ width, height }: Pixels) => [
  new Uint8Array(PNG_SIGNATURE),
  pngChunk('IHDR', [width, height], [8, 6, 0, 0, 0]),
];

/** Writes a still PNG with no compression, at once and in any runtime. For tests and their fixtures. */
export function encodeStoredPng(pixels: Pixels): Uint8Array {
  const data = joinBytes(storedZlib(filteredRows(pixels)));
  return joinBytes([...opening(pixels), pngChunk('IDAT', [], data), pngChunk('IEND', [])]);
}

/** Writes a PNG, animated if there are several frames. Unlike a canvas, it keeps every value exactly. */
export async function encodePng({ frames, plays }: Animation): Promise<Uint8Array> {
  const { width, height } = frames[0]!.pixels;
  const animated = frames.length > 1;
  const parts = opening(frames[0]!.pixels);
  if (animated) parts.push(pngChunk('acTL', [frames.length, plays]));
  let sequence = 0;
  let restedAt = performance.now();
  for (const [i, { pixels, delay }] of frames.entries()) {
    if (i > 0 && performance.now() - restedAt > SLICE_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      restedAt = performance.now();
    }
    const thousandths = Math.min(Math.round(delay), 0xffff) * 0x10000 + 1000;
    if (animated) parts.push(pngChunk('fcTL', [sequence++, width, height, 0, 0, thousandths], [0, 0]));
    const data = await compress(pixels);
    parts.push(i === 0 ? pngChunk('IDAT', [], data) : pngChunk('fdAT', [sequence++], data));
  }
  return joinBytes([...parts, pngChunk('IEND', [])]);
}
