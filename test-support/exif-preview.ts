const LONG = 4;
const SHORT = 3;

type Tag = readonly [tag: number, type: number, value: number];

function directory(tags: readonly Tag[], next: number): Buffer {
  const bytes = Buffer.alloc(6 + 12 * tags.length);
  bytes.writeUInt16LE(tags.length);
  tags.forEach(([tag, type, value], i) => {
    bytes.writeUInt16LE(tag, 2 + 12 * i);
    bytes.writeUInt16LE(type, 4 + 12 * i);
    bytes.writeUInt32LE(1, 6 + 12 * i);
    bytes.writeUInt32LE(value, 10 + 12 * i);
  });
  bytes.writeUInt32LE(next, bytes.length - 4);
  return bytes;
}

/** A JPEG that has no metadata, with an EXIF block as a camera writes it. `end` is where that block ends. */
export function withPreview(photo: Uint8Array, preview: Uint8Array, orientation = 1) {
  const block = Buffer.concat([
    Buffer.from('Exif\0\0II*\0\x08\0\0\0', 'latin1'),
    directory([[274, SHORT, orientation]], 26),
    directory(
      [
        [513, LONG, 56],
        [514, LONG, preview.length],
      ],
      0,
    ),
    preview,
  ]);
  const start = Buffer.from([0xff, 0xd8, 0xff, 0xe1, (block.length + 2) >> 8, (block.length + 2) & 255]);
  return { file: Buffer.concat([start, block, photo.subarray(2)]), end: start.length + block.length };
}
