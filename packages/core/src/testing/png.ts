import { joinBytes } from '../image/join-bytes.js';
import type { Pixels } from '../image/types.js';

// A PNG with no compression, so that fixtures need no engine and can be made in any runtime.

const CRC = Uint32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

const bigEndian = (value: number) => Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);

function chunk(type: string, ...parts: Uint8Array[]): Uint8Array {
  const body = joinBytes([new TextEncoder().encode(type), ...parts]);
  const crc = body.reduce((sum, byte) => CRC[(sum ^ byte) & 255]! ^ (sum >>> 8), -1);
  return joinBytes([bigEndian(body.length - 4), body, bigEndian(~crc)]);
}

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
  return [...parts, bigEndian((high << 16) | low)];
}

export function encodePng({ width, height, data }: Pixels): Uint8Array {
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++)
    rows.set(data.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  return joinBytes([
    Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a),
    chunk('IHDR', bigEndian(width), bigEndian(height), Uint8Array.of(8, 6, 0, 0, 0)),
    chunk('IDAT', ...storedZlib(rows)),
    chunk('IEND'),
  ]);
}
