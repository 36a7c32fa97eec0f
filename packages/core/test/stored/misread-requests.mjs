// The sources and requests whose entries are in v1-misread/. Never change one: it stands for what users have on disk.
import { deflateSync } from 'node:zlib';

const drawing = Buffer.from(
  '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><rect width="4" height="4" fill="color(srgb 0 1 0)"/></svg>',
);

const u32 = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');

function chunk(type, body) {
  const named = Buffer.concat([Buffer.from(type), body]);
  let crc = ~0;
  for (const byte of named) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return Buffer.concat([u32(body.length), named, u32(~crc >>> 0)]);
}

const pixels = chunk('IDAT', deflateSync(Buffer.of(0, 255, 0, 0, 0, 0, 255), { level: 0 }));
const turn = chunk('eXIf', Buffer.from('4d4d002a00000008000101120003000000010006000000000000', 'hex'));
const png = (...chunks) =>
  Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.from('00000002000000010802000000', 'hex')),
    ...chunks,
    chunk('IEND', Buffer.alloc(0)),
  ]);

const SOURCES = { drawing, turned: png(turn, pixels), 'turned-too-late': png(pixels, turn) };

/** An origin whose files may be cached for a year. */
export const serve = async (url) =>
  new Response(SOURCES[new URL(url).pathname.slice(1)], { headers: { 'cache-control': 'max-age=31536000' } });

const from = (request, name) => request.url(`https://example.com/${name}`).format('png');

export const requests = {
  drawing: (r) => from(r, 'drawing').toBuffer(),
  drawingInBytes: (r) => r.bytes(drawing).format('png').toBuffer(),
  drawingWithNoSource: (r) => from(r, 'drawing?alone').diskCacheStrategy('result').toBuffer(),
  turned: (r) => from(r, 'turned').toBuffer(),
  turnedWithNoSource: (r) => from(r, 'turned?alone').diskCacheStrategy('result').toBuffer(),
  turnedTooLate: (r) => from(r, 'turned-too-late').toBuffer(),
};
