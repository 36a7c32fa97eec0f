import { expect, test } from '@jest/globals';
import { join } from '../../codecs/test/fixtures/binary.js';
import { busy } from '../../codecs/test/fixtures/field.js';
import { madeFile } from '../../codecs/test/fixtures/samples.js';
import { openImage } from '../src/open/open-image.js';

const open = (bytes) => openImage(bytes, { maxBytes: 1e6, maxPixels: 1e6, maxFrames: 9 }, 'photo');

/** How many bytes can be missing from the end of a file that still opens. */
async function spareBytes(bytes, shortest = bytes.length - 150) {
  const spare = [];
  for (let length = bytes.length - 1; length >= shortest; length--) {
    const code = await open(bytes.subarray(0, length)).catch((thrown) => thrown.code);
    if (code !== 'CORRUPT_IMAGE') spare.push(bytes.length - length);
  }
  return spare;
}

test.each([
  ['baseline', () => busy().jpeg({ quality: 95 })],
  ['grey', () => busy().toColourspace('b-w').jpeg()],
  ['progressive', () => busy().jpeg({ progressive: true, quality: 95 })],
  ['progressive, with full colour', () => busy().jpeg({ progressive: true, chromaSubsampling: '4:4:4' })],
  ["progressive, in mozjpeg's scans", () => busy().jpeg({ mozjpeg: true })],
])('a JPEG that is %s opens without its end marker, and with no byte less', async (_, make) => {
  const bytes = await make().toBuffer();
  expect(await spareBytes(bytes, bytes.length - 40)).toEqual([1, 2]);
  expect(bytes.equals((await open(bytes.subarray(0, -2))).image.bytes)).toBe(true);
});

test('a PNG gets back its last checksum and its IEND, and opens with no byte less', async () => {
  const bytes = await busy().png().toBuffer();
  expect(Math.max(...(await spareBytes(bytes, bytes.length - 40)))).toBe(16);
  for (const missing of [1, 12, 16])
    expect(bytes.equals((await open(bytes.subarray(0, -missing))).image.bytes)).toBe(true);
});

test('a GIF gets back its terminator and its trailer, and is refused wherever else it is cut', async () => {
  const bytes = await busy().gif({ effort: 1 }).toBuffer();
  expect(await spareBytes(bytes, bytes.length - 600)).toEqual([1, 2]);
  expect(bytes.equals((await open(bytes.subarray(0, -2))).image.bytes)).toBe(true);
});

test.each([
  ['lossless.jxl', { width: 64, height: 32, frames: 1, hasAlpha: false }],
  ['lossy.jxl', { width: 64, height: 32, frames: 1 }],
  ['alpha.jxl', { hasAlpha: true }],
  ['turned.jxl', { width: 32, height: 64, orientation: 6 }],
  ['profiled.jxl', { width: 64, height: 32 }],
  ['reordered.jxl', { width: 768, height: 384 }],
  ['animated.jxl', { frames: 3, plays: 3 }],
])(
  '%s tells its header, with or without trailing data, and is corrupt wherever it is cut',
  async (name, header) => {
    const bytes = madeFile(name);
    for (const file of [bytes, join(bytes, '\0\0more')])
      expect((await open(file)).image.header).toMatchObject({ format: 'jxl', ...header });
    expect(await spareBytes(bytes, 8)).toEqual([]);
  },
);
